import { createSite } from '$tests/support/site';
import { expect, test } from 'vitest';
import { openDatabase, type Database } from './client';
import { dataFolder } from '../data-folder';

const add = (db: Pick<Database, 'account'>, email: string, bytes = 0) =>
  db.account.create({ data: { email, passwordHash: 'x'.repeat(bytes) } });

/** Through a connection of its own, which sees only what was committed. */
async function committed(dataDir: string): Promise<string[]> {
  const db = await openDatabase(dataFolder(dataDir).database);
  const accounts = await db.account.findMany({ orderBy: { email: 'asc' } });
  await db.$disconnect();
  return accounts.map(({ email }) => email);
}

test("a write made beside another request's transaction outlives its rollback", async () => {
  const { unscopedDb: db, settings } = (await createSite()).services;
  let opened!: () => void;
  const beside = new Promise<void>((resolve) => (opened = resolve)).then(() => add(db, 'beside'));
  const doomed = db.$transaction(async (tx) => {
    await add(tx, 'doomed');
    opened();
    // Turns of the event loop, in which the other write would slip in if it could.
    for (let turn = 0; turn < 20; turn++)
      await tx.account.count().then(() => new Promise(setImmediate));
    throw new Error('rolled back');
  });
  await expect(doomed).rejects.toThrow('rolled back');
  await beside;
  expect(await committed(settings.dataDir)).toEqual(['beside']);
});

test('commits wait for the disk and foreign keys hold, inside a transaction and after it', async () => {
  const { unscopedDb: db } = (await createSite()).services;
  const pragmas = (of: Pick<Database, '$queryRaw'>) =>
    of.$queryRaw`SELECT * FROM pragma_synchronous, pragma_fullfsync, pragma_foreign_keys`;
  const expected = [{ synchronous: 2, fullfsync: 1, foreign_keys: 1 }];
  expect(await db.$transaction(pragmas)).toEqual(expected);
  expect(await pragmas(db)).toEqual(expected);
});

test('a full database saves no part of a transaction, and works again once there is room', async () => {
  const { unscopedDb: db, settings } = (await createSite()).services;
  await db.$queryRaw`PRAGMA max_page_count = 200`;
  const careless = db.$transaction(async (tx) => {
    await add(tx, 'before');
    await add(tx, 'too large', 2_000_000).catch(() => {});
    await add(tx, 'after');
  });
  await expect(careless).rejects.toThrow(/full/);
  expect(await committed(settings.dataDir)).toEqual([]);

  await db.$queryRaw`PRAGMA max_page_count = 100000`;
  await db.$transaction((tx) => add(tx, 'room again', 2_000_000));
  expect(await committed(settings.dataDir)).toEqual(['room again']);
});
