import { mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Gives a copy its name only once it is whole and on the disk. */
export async function writeCopy(
  path: string,
  write: (file: string) => Promise<unknown>,
): Promise<void> {
  const unfinished = join(dirname(path), 'unfinished.tmp');
  await mkdir(dirname(path), { recursive: true });
  await rm(unfinished, { force: true });
  try {
    await write(unfinished);
    const file = await open(unfinished, 'r+');
    await file.sync().finally(() => file.close());
    await rename(unfinished, path);
  } finally {
    await rm(unfinished, { force: true });
  }
}
