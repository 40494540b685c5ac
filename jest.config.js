export default {
  testMatch: ['<rootDir>/packages/*/test/**/*.test.ts', '<rootDir>/tools/test/*.test.ts'],
  modulePathIgnorePatterns: ['<rootDir>/packages/[^/]+/dist/'],
  moduleNameMapper: {
    '^@hassekit/([a-z]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^@hassekit/([a-z]+)/([a-z]+)$': '<rootDir>/packages/$1/src/$2.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  transform: {
    '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', parser: { syntax: 'typescript' } } }],
  },
  globalSetup: '<rootDir>/tools/test/announce.js',
  setupFilesAfterEnv: ['<rootDir>/tools/test/setup.ts'],
  testTimeout: 120_000,
};
