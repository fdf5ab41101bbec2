import { sum } from '$lib/core/lists';
import { withStore } from './database';

export interface StorageUse {
  usedBytes: number;
  /** Null where the browser does not say. */
  quotaBytes: number | null;
  persistent: boolean;
}

/** Over plain HTTP the browser tells nothing, so the images, which are nearly all of it, stand in. */
export async function storageUse(): Promise<StorageUse> {
  const { usage, quota } = (await navigator.storage?.estimate?.()) ?? {};
  const packs = await withStore((db) => db.getAll('packs'));
  return {
    usedBytes: usage ?? sum(packs.filter(({ verified }) => verified).map(({ bytes }) => bytes)),
    quotaBytes: quota ?? null,
    persistent: (await navigator.storage?.persisted?.()) ?? false,
  };
}
