import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

const SHARED = 'tools/test/shared-suites';
const sharing = JSON.parse(
  readFileSync(new URL(`${SHARED}/packages.json`, import.meta.url), 'utf8'),
);
// Shared suites pay in a whole run on few cores. With any argument, such as a path, each file is its own suite.
const isShared = process.argv.length <= 2 && availableParallelism() <= 4;

export default {
  testMatch: [
    '<rootDir>/packages/*/test/**/*.test.ts',
    '<rootDir>/tools/test/*.test.ts',
    ...(isShared ? [`<rootDir>/${SHARED}/*.suite.ts`] : []),
  ],
  testPathIgnorePatterns: Object.values(isShared ? sharing : {})
    .flat()
    .map((name) => `<rootDir>/packages/${name}/`),
  testSequencer: `<rootDir>/${SHARED}/sequencer.cjs`,
  moduleNameMapper: {
    '^@hassekit/([a-z]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^@hassekit/([a-z]+)/([a-z]+)$': '<rootDir>/packages/$1/src/$2.ts',
    '^#binary$': '<rootDir>/packages/kernel/dist/binary.cjs',
    '^#bundle$': '<rootDir>/packages/explorer/dist/bundle.cjs',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  transform: {
    '\\.tsx?$|[\\\\/]tools[\\\\/][^\\\\/]+\\.js$': [
      '<rootDir>/tools/test/transformer.cjs',
      {
        jsc: {
          target: 'es2023',
          parser: { syntax: 'typescript' },
          transform: { react: { runtime: 'automatic', importSource: 'preact' } },
        },
      },
    ],
  },
  globalSetup: '<rootDir>/tools/test/announce.js',
  setupFilesAfterEnv: ['<rootDir>/tools/test/setup.ts'],
  // Jest's sandbox makes each use of a global slow, and inner loops use these.
  sandboxInjectedGlobals: [
    'Array',
    'ArrayBuffer',
    'Boolean',
    'Float64Array',
    'Int32Array',
    'JSON',
    'Map',
    'Math',
    'Number',
    'Object',
    'Set',
    'String',
    'Symbol',
    'Uint8Array',
  ],
  // Many tests wait for a command, a browser or a server, so no core is kept free.
  maxWorkers: '100%',
  // A worker that has grown large is slow to collect its garbage, and to start a command.
  workerIdleMemoryLimit: '500MB',
  testTimeout: 120_000,
};
