import { filesThatCannotRun } from './scripts/tests/missing.js';

export default {
  roots: ['<rootDir>/test', '<rootDir>/plugins'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', ...filesThatCannotRun(import.meta.dirname).keys()],
  reporters: ['default', '<rootDir>/scripts/tests/skips.js'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { parser: { syntax: 'typescript' }, target: 'es2023' } }] },
  moduleNameMapper: {
    '^(\\.{1,2}/.*)\\.js$': '$1',
    '^@myshell/sdk$': '<rootDir>/src/sdk/index.ts',
    '^@myshell/sdk/(.*)$': '<rootDir>/src/sdk/$1.ts',
    '^@myshell/lib/(.*)$': '<rootDir>/src/lib/$1.ts',
    '^@myshell/test/(.*)$': '<rootDir>/test/support/$1.ts',
  },
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.ts'],
  testTimeout: 90_000,
  // Most tests wait on other processes, so more workers than cores is quicker.
  maxWorkers: 3,
};
