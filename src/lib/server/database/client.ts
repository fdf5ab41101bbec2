import { PrismaLibSql } from '@prisma/adapter-libsql';
import { pathToFileURL } from 'node:url';
import { PrismaClient } from './generated/client';

export type Database = PrismaClient;

type Client = ReturnType<PrismaLibSql['createClient']>;
type Transaction = Awaited<ReturnType<Client['transaction']>>;
type Statement = Parameters<Transaction['execute']>[0];

async function begin(
  client: Client,
): Promise<Pick<Transaction, 'execute' | 'commit' | 'rollback'>> {
  await client.execute('BEGIN IMMEDIATE');
  let failure: unknown;
  let ended = false;

  async function execute(statement: Statement): ReturnType<Transaction['execute']> {
    if (failure || ended) throw failure ?? new Error('The transaction has ended');
    return client.execute(statement).catch((error: { code?: string }) => {
      // A full disk can roll back by itself, after which each statement would commit alone.
      if (!error.code?.startsWith('SQLITE_CONSTRAINT')) failure = error;
      throw error;
    });
  }

  async function rollback(): Promise<void> {
    if (ended) return;
    ended = true;
    // This fails where SQLite has rolled back already.
    await client.execute('ROLLBACK').catch(() => {});
  }

  async function commit(): Promise<void> {
    try {
      await execute('COMMIT');
      ended = true;
    } finally {
      await rollback();
    }
  }

  return { execute, commit, rollback };
}

/**
 * libsql gives each transaction its connection and opens another, which has lost our pragmas, and
 * leaves the old one to the garbage collector, with its lock if the commit failed. The adapter
 * lets nothing else run beside a transaction, so one connection can do everything.
 */
class OneConnection extends PrismaLibSql {
  override createClient(config: Parameters<PrismaLibSql['createClient']>[0]): Client {
    const client = super.createClient(config);
    client.transaction = () => begin(client) as Promise<Transaction>;
    return client;
  }
}

/** Connects to a database that has been migrated. */
export async function openDatabase(file: string): Promise<Database> {
  // libsql, because better-sqlite3's adapter can lose a write made beside another's transaction.
  const adapter = new OneConnection({ url: pathToFileURL(file).href, timeout: 5000 });
  const db = new PrismaClient({
    adapter,
    transactionOptions: { maxWait: 60_000, timeout: 60_000 },
  });
  await db.$queryRaw`PRAGMA journal_mode = WAL`;
  // A commit is on the disk before it returns, and so before an iPad is told that its log is safe.
  await db.$queryRaw`PRAGMA synchronous = FULL`;
  await db.$queryRaw`PRAGMA fullfsync = ON`;
  return db;
}

/** Leaves all that was committed in the one file, for whoever copies it. libsql's close does not. */
export async function closeDatabase(db: Database): Promise<void> {
  // On a full disk it stays in the write-ahead log, which is as safe.
  await db.$queryRaw`PRAGMA wal_checkpoint(TRUNCATE)`.catch(() => {});
  await db.$disconnect();
}
