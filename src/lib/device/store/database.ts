import { openDB, type IDBPDatabase, type IDBPTransaction, type StoreNames } from 'idb';
import { randomId } from '../random-id';
import { STORE_NAME, UPGRADES, type StoreSchema } from './schema';

type Database = IDBPDatabase<StoreSchema>;
type Names = StoreNames<StoreSchema>[];
export type Writing = IDBPTransaction<StoreSchema, Names, 'readwrite'>;

/** What Safari throws once it has dropped the connection of an app in the background. */
const CONNECTION_LOST = ['InvalidStateError', 'UnknownError'];

const thisWindow = randomId();
let connection: Promise<Database> | null = null;

function isNamed(error: unknown, ...names: string[]): boolean {
  return error instanceof Error && names.includes(error.name);
}

export function isStorageFull(error: unknown): boolean {
  return isNamed(error, 'QuotaExceededError');
}

export function storageFull(): DOMException {
  const message = "This iPad's storage is full. Delete some photos or other apps to make room.";
  return new DOMException(message, 'QuotaExceededError');
}

function disconnect(): void {
  connection?.then(
    (db) => db.close(),
    () => {},
  );
  connection = null;
}

async function open(): Promise<Database> {
  try {
    return await openDB<StoreSchema>(STORE_NAME, UPGRADES.length, {
      upgrade: (db, from) => UPGRADES.slice(from).forEach((step) => step(db)),
      blocking: disconnect,
      terminated: disconnect,
    });
  } catch (cause) {
    connection = null;
    if (!isNamed(cause, 'VersionError')) throw cause;
    throw new Error(
      'A newer version of PsyPad stored the tests and logs on this iPad, and this version cannot read them. Nothing has been changed. Update the server, then open PsyPad again.',
      { cause },
    );
  }
}

/** Does some work on the store, and does it again on a new connection if the old one was lost. */
export async function withStore<Result>(work: (db: Database) => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work(await (connection ??= open()));
    } catch (error) {
      if (isStorageFull(error)) throw storageFull();
      if (attempt === 3 || !isNamed(error, ...CONNECTION_LOST)) throw error;
      disconnect();
    }
  }
}

/** From now on only this window may write, so that two can never mix their changes. */
export async function becomeWriter(): Promise<void> {
  await withStore((db) => db.put('settings', thisWindow, 'writer'));
}

/**
 * Makes all of some changes or none, and resolves when they are on the disk. They may be made twice
 * if the connection is lost. Only what can be fetched again should be `relaxed`.
 */
export function write<Result>(
  names: Names,
  change: (tx: Writing) => Promise<Result>,
  durability: IDBTransactionDurability = 'strict',
): Promise<Result> {
  return withStore(async (db) => {
    const tx: Writing = db.transaction(['settings', ...names], 'readwrite', { durability });
    const failure = tx.done.then(
      () => null,
      (error: unknown) => error,
    );
    try {
      if ((await tx.objectStore('settings').get('writer')) !== thisWindow) {
        throw new Error('PsyPad has been opened in another window. Go on there.');
      }
      const result = await change(tx);
      await tx.done;
      return result;
    } catch (error) {
      abort(tx);
      // When the transaction failed, its requests say only that they were aborted.
      const cause = await failure;
      throw isNamed(error, 'AbortError') ? (cause ?? error) : error;
    }
  });
}

function abort(tx: Writing): void {
  try {
    tx.abort();
  } catch {
    // It had already ended.
  }
}
