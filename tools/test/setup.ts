import fc from 'fast-check';

// One seed, so that a run repeats. `SEED=7 npm test` explores other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: 150 });

// Jest's matchers cannot see #private state, so they would find any two of our sets equal.
expect.addEqualityTesters([
  (a: any, b: any) =>
    typeof a?.equals === 'function' && typeof a.hashCode === 'function' && !Array.isArray(a)
      ? a.equals(b)
      : undefined,
]);
