// The program of a worker thread. Its first message says that it is ready; each other answers an order.
import { parentPort, workerData } from 'node:worker_threads';
import { type Setup, workOf } from './work.js';

const work = workOf(workerData as Setup);
parentPort?.on('message', (order: unknown) => {
  const steps = work(order as never);
  let next = steps.next();
  while (!next.done) next = steps.next();
  parentPort?.postMessage(
    next.value,
    'kept' in next.value ? [next.value.kept.buffer as ArrayBuffer] : [],
  );
});
parentPort?.postMessage('ready');
