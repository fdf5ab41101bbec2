// Installs the package as a lab would, outside the checkout, and does the main job with it.
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { QUICK_COMPILE } from '../../scripts/lib/setup.js';
import { run } from '../support/command';
import { expect, test } from '../support/e2e';
import { doMainJob, STAIRCASE_OF_STILLS } from '../support/main-job';
import { TestServer } from '../support/server';

async function npm(cwd: string, ...args: string[]): Promise<string> {
  const { code, stdout, stderr } = await run('npm', args, { cwd, env: QUICK_COMPILE });
  expect(code, stderr).toBe(0);
  return stdout;
}

const SOURCES = {
  async tarball(folder: string) {
    const printed = await npm('.', 'pack', '--pack-destination', folder);
    return join(folder, printed.trim().split('\n').at(-1)!);
  },
  git: async () => `git+${pathToFileURL(process.cwd())}`,
};

// From git, npm compiles sqlite3 twice and builds the app, so that waits to be asked for.
const source = process.env.PSYPAD_INSTALL_FROM === 'git' ? 'git' : 'tarball';

test(`installed from the ${source}, it does the main job and keeps its data outside node_modules`, async ({
  browser,
  page,
}) => {
  test.setTimeout(30 * 60_000);
  const folder = await mkdtemp(join(tmpdir(), 'psypad-'));
  const [installed, lab] = [join(folder, 'lab'), join(folder, 'the lab')];
  await mkdir(installed);
  await writeFile(join(installed, 'package.json'), '{"private": true}');
  await npm(installed, 'install', '--no-audit', '--no-fund', await SOURCES[source](folder));
  // sqlite3 cannot be compiled under a path with a space, but PsyPad must run under one.
  await rename(installed, lab);

  // An empty --data-dir leaves the default, which is under the folder that it is started in.
  const command = ['env', '-C', lab, join(lab, 'node_modules/.bin/psypad')];
  const server = new TestServer('', { command, env: { PSYPAD_DEMONSTRATIONS: 'gabor' } });
  try {
    await server.start();
    await doMainJob(browser, page, server, STAIRCASE_OF_STILLS);
    await page.goto(new URL('/admin/gallery/public', page.url()).href);
    await expect(page.getByText('Gabor contrast sensitivity').first()).toBeVisible();
    expect(await server.stop()).toBe(0);
    expect(existsSync(join(lab, 'psypad-data/psypad.db'))).toBe(true);
    expect(await npm(lab, 'exec', 'psypad', 'backup', 'lab.backup')).toContain('1 account, 1 log');
  } finally {
    await server.kill();
    await rm(folder, { recursive: true, force: true });
  }
});

test('the lockfile names no registry, and the scripts need no particular shell', async () => {
  expect(await readFile('package-lock.json', 'utf8')).not.toMatch(/"resolved":/);
  const { scripts } = JSON.parse(await readFile('package.json', 'utf8'));
  expect(Object.values<string>(scripts).filter((script) => !/^[\w ./-]+$/.test(script))).toEqual(
    [],
  );
});
