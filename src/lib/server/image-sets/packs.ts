import type { WrittenPack } from '$lib/node/pack-file';
import { mkdir, mkdtemp, open, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';

/** Tells this run's work in progress from what a killed server left. */
export const SCRATCH_PREFIX = `${performance.timeOrigin}-`;

export function packsFolder(dataDir: string): string {
  return join(dataDir, 'packs');
}

export function packPath(dataDir: string, hash: string): string {
  return join(packsFolder(dataDir), `${hash}.pack`);
}

/** An empty file whose age says how long a pack has gone unused. */
export function unusedMarkPath(dataDir: string, hash: string): string {
  return join(packsFolder(dataDir), `${hash}.unused`);
}

/** For work in progress. It is beside the packs, so that a finished one can be renamed into place. */
export function scratchFolder(dataDir: string): string {
  return join(dataDir, 'importing');
}

/** Lends a new folder, which goes however the work ends. */
export async function withScratch<T>(
  dataDir: string,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  await mkdir(scratchFolder(dataDir), { recursive: true });
  const folder = await mkdtemp(join(scratchFolder(dataDir), SCRATCH_PREFIX));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder, and its file system journals a rename.
  if (process.platform === 'win32') return;
  const folder = await open(path);
  await folder.sync().finally(() => folder.close());
}

/** Gives a written pack its place, durably, so that a row may then name it. */
export async function keepPack(
  dataDir: string,
  path: string,
  { hash }: WrittenPack,
): Promise<void> {
  if (await mkdir(packsFolder(dataDir), { recursive: true })) await syncFolder(dataDir);
  await rm(unusedMarkPath(dataDir, hash), { force: true });
  await rename(path, packPath(dataDir, hash));
  await syncFolder(packsFolder(dataDir));
}
