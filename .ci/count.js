// Adds up the reports that Vitest and Playwright left in a folder.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, failedChecks] = process.argv.slice(2);
let passed = 0;
let failed = 0;
for (const name of readdirSync(folder)) {
  const { stats, numPassedTests, numFailedTests } = JSON.parse(readFileSync(join(folder, name)));
  passed += stats ? stats.expected : numPassedTests;
  failed += stats ? stats.unexpected + stats.flaky : numFailedTests;
}
// A step can fail with no failed test: a lint error, or a test file that does not load.
console.log(`${passed} passed, ${Math.max(failed, Number(failedChecks))} failed`);
