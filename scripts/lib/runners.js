import { join } from 'node:path';
import { attempt, binOf } from './run.js';

// CI names a folder for each runner's report, and adds up the counts from them.
const reports = process.env.PSYPAD_TEST_REPORTS;

export function runVitest() {
  const reporters = reports
    ? ['--reporter=default', '--reporter=json', `--outputFile=${join(reports, 'unit.json')}`]
    : [];
  return attempt(process.execPath, [binOf('vitest'), 'run', ...reporters]);
}

export function runPlaywright(project, args = []) {
  const command = [
    binOf('@playwright/test', 'playwright'),
    'test',
    ...args,
    `--project=${project}`,
  ];
  if (!reports) return attempt(process.execPath, command);
  return attempt(process.execPath, [...command, '--reporter=list,json'], {
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: join(reports, `${project}.json`) },
  });
}
