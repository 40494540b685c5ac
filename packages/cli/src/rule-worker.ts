// The program of a thread that turns parcels of rules into text. Its first message says that it is ready.
import { parentPort, workerData } from 'node:worker_threads';
import { parcelWriter, type RuleFormat } from '@hassekit/render/internal';

const { format, objectCount } = workerData as { format: RuleFormat; objectCount: number };
const textOf = parcelWriter(format, objectCount);
parentPort?.on('message', (parcel: Int32Array) => {
  const text = textOf(parcel);
  parentPort?.postMessage(text, [text.buffer]);
});
parentPort?.postMessage('ready');
