export default {
  testMatch: ['<rootDir>/packages/*/test/**/*.test.ts', '<rootDir>/tools/test/*.test.ts'],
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
