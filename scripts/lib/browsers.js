import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { attempt, binOf } from './run.js';

const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)));
}

function firstThatExists(paths) {
  return paths.find((path) => path && existsSync(path));
}

function playwrightChromium() {
  return createRequire(import.meta.url)('@playwright/test').chromium.executablePath();
}

export function findChromium() {
  return firstThatExists([
    process.env.PSYPAD_CHROMIUM,
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
    ...APPLICATIONS,
    playwrightChromium(),
  ]);
}

/** The build of Chromium that a test can step one refresh at a time. */
export function findHeadlessShell() {
  const playwrightFolder = dirname(dirname(playwrightChromium())).replace(
    /chromium-(\d+)$/,
    'chromium_headless_shell-$1',
  );
  return firstThatExists([
    process.env.PSYPAD_HEADLESS_SHELL,
    ...onPath('chromium-headless-shell', 'chrome-headless-shell'),
    join(playwrightFolder, 'chrome-headless-shell-linux64', 'chrome-headless-shell'),
    join(playwrightFolder, 'chrome-linux', 'headless_shell'),
  ]);
}

/** Installs Debian packages, and says whether that worked. */
function installFromDebian(...packages) {
  if (!firstThatExists(onPath('apt-get'))) return false;
  const apt = [...(process.getuid?.() === 0 ? [] : ['sudo']), 'apt-get'];
  const options = {
    stdio: ['inherit', 2, 2],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  const run = (...args) => attempt(apt[0], [...apt.slice(1), '-qq', ...args], options);
  run('update');
  return run('install', '--yes', '--no-install-recommends', ...packages);
}

function installFromPlaywright() {
  const install = [binOf('@playwright/test', 'playwright'), 'install', 'chromium'];
  return attempt(process.execPath, install, { stdio: ['ignore', 2, 2], timeout: 180_000 });
}

export function ensureChromium() {
  // Chromium can be stepped on Linux only.
  const found = () => findChromium() && (process.platform !== 'linux' || findHeadlessShell());
  if (!found()) installFromPlaywright();
  if (!found()) installFromDebian('chromium', 'chromium-headless-shell');
  if (found()) return;
  console.error(
    'The tests need Chromium, and none could be installed. Install it, then name it in ' +
      'PSYPAD_CHROMIUM and its headless shell in PSYPAD_HEADLESS_SHELL.',
  );
  process.exit(1);
}

/** Takes each program's name, and the Debian package that has it. */
export function ensurePrograms(packageOf) {
  const missing = () => Object.keys(packageOf).filter((name) => !firstThatExists(onPath(name)));
  if (missing().length > 0) installFromDebian(...missing().map((name) => packageOf[name]));
  if (missing().length === 0) return;
  console.error(`This needs ${missing().join(', ')}, which could not be installed.`);
  process.exit(1);
}
