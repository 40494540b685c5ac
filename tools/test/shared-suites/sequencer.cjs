// With no times from an earlier run, Jest starts the largest files first. The shared suites are small, but long.
const { default: Sequencer } = require('@jest/test-sequencer');

const isShared = ({ path }) => Number(path.endsWith('.suite.ts'));

module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).toSorted((a, b) => isShared(b) - isShared(a));
  }
};
