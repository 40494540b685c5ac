import fc from 'fast-check';

// One seed, so that a run repeats. `SEED=7 npm test` explores other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: 150 });

// Each `expect` records a stack, and the property tests make some hundred thousand.
Error.stackTraceLimit = 12;
