import fc from 'fast-check';
import { quickened } from './quick-expect.js';

// One seed, so that a run repeats. `SEED=7 npm test` explores other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: 150 });

// Many tests provoke errors by the thousand, and each records a stack.
Error.stackTraceLimit = 12;

Object.assign(globalThis, { expect: quickened(expect) });
