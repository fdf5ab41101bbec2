// The iPad's store in Node, new for each test of a file that imports this.
import 'fake-indexeddb/auto';
import { becomeWriter } from '$lib/device/store/database';
import { STORE_NAME, type Test } from '$lib/device/store/schema';
import { deleteDB } from 'idb';
import { createHash, randomBytes } from 'node:crypto';
import { beforeEach, vi } from 'vitest';

beforeEach(async () => {
  // As over plain HTTP, where it has no `storage`.
  vi.stubGlobal('navigator', {});
  await deleteDB(STORE_NAME);
  await becomeWriter();
});

export const ACCOUNT = { id: 'lab', email: 'lab@example.org' };

/** Bytes that stand in for a pack, and a test that uses them. */
export function madeUpPack(length: number) {
  const bytes = randomBytes(length);
  const hash = createHash('sha256').update(bytes).digest('hex');
  const options = { name: 'Test', questions_per_folder: '1:1' };
  const test: Test = { id: hash, name: 'Test', options, packHash: hash, packBytes: length };
  return { bytes, hash, test };
}
