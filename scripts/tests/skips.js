// A jest reporter that lists what did not run. In CI that is a failure, unless the skip was to be expected.
import { relative } from 'node:path';
import { filesThatCannotRun } from './missing.js';

// Such a test needs what no install can bring, and says so in its name. See test/support/needs.ts.
const EXPECTED = /\[needs .*\]$/;

export default class Skips {
  #error;

  constructor(config) {
    this.config = config;
  }

  onRunComplete(_contexts, { testResults }) {
    const { rootDir, testNamePattern } = this.config;
    if (testNamePattern) return;
    const files = [...filesThatCannotRun(rootDir)].map(
      ([file, packages]) => `${relative(rootDir, file)}: without ${packages.join(', ')}`,
    );
    const tests = testResults.flatMap(({ testFilePath, testResults: all }) =>
      all
        .filter(({ status }) => status !== 'passed' && status !== 'failed')
        .map(({ fullName }) => `${relative(rootDir, testFilePath)}: ${fullName}`),
    );
    const skipped = [...files, ...tests];
    if (skipped.length > 0)
      process.stderr.write(`\nSkipped:\n${skipped.map((line) => `  ${line}\n`).join('')}`);
    const unexpected = skipped.filter((line) => !EXPECTED.test(line));
    if (!process.env.CI || unexpected.length === 0) return;
    this.#error = new Error(`In CI no test may be skipped, but ${unexpected.length} were.`);
    process.stderr.write(`${this.#error.message}\n`);
  }

  getLastError() {
    return this.#error;
  }
}
