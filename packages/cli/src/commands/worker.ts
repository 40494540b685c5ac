import { ClusterWorker } from '@hassekit/cluster';
import { say } from '../terminal.js';

export async function run(url: string, threads: number | undefined): Promise<void> {
  const stopped = new Promise((resolve) =>
    process.once('SIGINT', resolve).once('SIGTERM', resolve),
  );
  const worker = await ClusterWorker.start({ url, threads, onNotice: say });
  await stopped;
  await worker.close();
}
