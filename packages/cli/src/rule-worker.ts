// The program of a thread that turns parcels of rules into text. Its first message says that it is ready.
import { parentPort, workerData } from 'node:worker_threads';
import { type RuleFormat, RuleWriter } from '@hassekit/render/internal';
import { ParcelRows } from './rule-parcels.js';

const { format, objectCount } = workerData as { format: RuleFormat; objectCount: number };
const writer = new RuleWriter(format);
// The header is not this thread's to write.
writer.take();
parentPort?.on('message', (parcel: Int32Array) => {
  for (const rows = new ParcelRows(objectCount, parcel); rows.next();) writer.putRule(rows);
  const text = writer.take().slice();
  parentPort?.postMessage(text, [text.buffer]);
});
parentPort?.postMessage('ready');
