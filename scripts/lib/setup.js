import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { binOf, root, step } from './run.js';

const INSTALL_STAMP = join(root, 'node_modules', '.psypad-installed');
const BUILD_STAMP = join(root, 'build', '.sources');
const SOURCES = [
  'src',
  'static',
  'prisma',
  'scripts/lib/setup.js',
  'package.json',
  'package-lock.json',
  'svelte.config.js',
  'vite.config.ts',
];
const NOT_SOURCES = /\.test\.ts$|[\\/]generated$/;

/** Where sqlite3 must be compiled, optimising it takes minutes, and it only migrates and backs up. */
export const QUICK_COMPILE = { JOBS: 'max', CFLAGS: '-O0', CXXFLAGS: '-O0' };

export const cli = join(root, 'build', 'cli', 'psypad.js');

function filesUnder(path) {
  if (!existsSync(path) || NOT_SOURCES.test(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

function fingerprint(paths) {
  const hash = createHash('sha256').update(process.versions.modules);
  for (const file of paths.flatMap((path) => filesUnder(join(root, path)))) {
    hash.update(relative(root, file)).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function isCurrent(stamp, paths) {
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint(paths);
}

/** Installs the dependencies, unless those of this lockfile are there. */
export function ensureInstalled() {
  const lockfile = ['package-lock.json'];
  // npm runs `prepare` at the end of an install, which must not start another.
  const justInstalled = process.env.npm_lifecycle_event === 'prepare';
  if (justInstalled && existsSync(join(root, 'node_modules', 'vite'))) {
    writeFileSync(INSTALL_STAMP, fingerprint(lockfile));
  }
  if (isCurrent(INSTALL_STAMP, lockfile)) return;

  console.error('Installing. This happens once, and can take a few minutes.');
  const args = ['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  const env = { ...QUICK_COMPILE, ...process.env };
  // On Windows npm is a batch file, which only a shell can start.
  step('npm', args, { env, shell: process.platform === 'win32' });
  writeFileSync(INSTALL_STAMP, fingerprint(lockfile));
}

/** Writes the route types and the database client, which the source imports. */
export function generate() {
  step(process.execPath, [binOf('@sveltejs/kit', 'svelte-kit'), 'sync']);
  step(process.execPath, [binOf('prisma'), 'generate', '--schema=prisma', '--no-hints'], {
    // Generating needs no schema engine, and naming any program stops Prisma downloading one.
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
  });
}

async function buildCli() {
  const { build: bundle } = await import('esbuild');
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  await bundle({
    absWorkingDir: root,
    entryPoints: {
      psypad: 'src/cli/psypad.ts',
      'demonstration-worker': 'src/lib/node/demonstrations/worker.ts',
      'pixel-worker': 'src/lib/node/pixel-worker.ts',
    },
    outdir: 'build/cli',
    bundle: true,
    // Each command is a chunk of its own, so that only those that need the server load it.
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    define: { __APP_VERSION__: JSON.stringify(version) },
    logLevel: 'warning',
  });
}

export async function build() {
  console.error('Building.');
  const sources = fingerprint(SOURCES);
  generate();
  step(process.execPath, [binOf('vite'), 'build', '--logLevel=warn']);
  await buildCli();
  writeFileSync(BUILD_STAMP, sources);
}

/** Installs and builds, skipping whatever is already done. */
export async function ensureBuilt() {
  ensureInstalled();
  if (!isCurrent(BUILD_STAMP, SOURCES)) await build();
}
