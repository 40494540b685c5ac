// A thread that runs the built command again and again, with standard streams of its own making.
const { Readable } = require('node:stream');
const { workerData } = require('node:worker_threads');
const { main } = require('../bin/load.cjs').load('./main.cjs');

const { port, answers } = workerData;

/** Takes over `stream`, and gives the list that its writes go to from now on. */
function capture(stream) {
  const pieces = [];
  stream.removeAllListeners('error');
  stream.write = (piece, done) => {
    pieces.push(Buffer.from(piece));
    done?.();
    return true;
  };
  return pieces;
}

port.on('message', async ({ words, input = '' }) => {
  const [out, errors] = [process.stdout, process.stderr].map(capture);
  Object.defineProperty(process, 'stdin', {
    value: Readable.from([Buffer.from(input)]),
    configurable: true,
  });
  const status = await main(words).catch((error) => `crashed: ${error.stack}`);
  const [stdout, stderr] = [out, errors].map((pieces) => Buffer.concat(pieces).toString());
  port.postMessage({ status, stdout, stderr });
  Atomics.add(answers, 0, 1);
  Atomics.notify(answers, 0);
});
