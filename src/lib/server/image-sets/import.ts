import { InputError } from '$lib/core/input-error';
import { zipToPack, type ReadImageSet } from '$lib/node/image-set';
import { refuseLargeZip } from '$lib/node/zip-directory';
import { open, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Access } from '../access';
import { freeName } from './names';
import { keepPack, withScratch } from './packs';
import { imageColumns, summarise, SUMMARY_COLUMNS, type ImageSetSummary } from './rows';

/** A zip on its way in. */
export interface Upload {
  body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** What the sender says that it will send, where it does. */
  declaredBytes?: number;
  /** Aborts when the sender cancels or goes away. */
  signal?: AbortSignal;
}

async function save({ body }: Upload, path: string): Promise<void> {
  const file = await open(path, 'wx');
  try {
    let bytes = 0;
    for await (const chunk of body) {
      refuseLargeZip((bytes += chunk.length));
      await file.writeFile(chunk);
    }
  } finally {
    await file.close();
  }
}

/** Makes a pack of an upload and keeps it. After any refusal, nothing is left on the disk. */
export async function receivePack({ services }: Access, upload: Upload): Promise<ReadImageSet> {
  const { dataDir } = services.settings;
  const { signal, declaredBytes = 0 } = upload;
  refuseLargeZip(declaredBytes);
  return withScratch(dataDir, async (folder) => {
    const [zipPath, packPath] = [join(folder, 'set.zip'), join(folder, 'set.pack')];
    try {
      await save(upload, zipPath);
      const set = await zipToPack(zipPath, packPath, { signal });
      await rm(zipPath);
      signal?.throwIfAborted();
      await keepPack(dataDir, packPath, set);
      return set;
    } catch (error) {
      throw signal?.aborted ? new InputError('The upload was cancelled.') : error;
    }
  });
}

export async function importImageSet(
  access: Access,
  name: string,
  upload: Upload,
): Promise<ImageSetSummary> {
  const set = await receivePack(access, upload);
  return access.db.$transaction(async (tx) => {
    const taken = await tx.imageSet.findMany({ select: { name: true } });
    const data = { name: freeName(name, taken), ...imageColumns(set) };
    return summarise(await tx.imageSet.create({ data, select: SUMMARY_COLUMNS }));
  });
}
