import { PrismaLibSql } from '@prisma/adapter-libsql';
import { PrismaClient } from './generated/client';

export type Database = PrismaClient;

/** Connects to a database that has been migrated. */
export async function openDatabase(file: string): Promise<Database> {
  // libsql, because better-sqlite3's adapter can lose a write made beside another's transaction.
  const adapter = new PrismaLibSql({ url: `file:${file}`, timeout: 5000 });
  const db = new PrismaClient({
    adapter,
    transactionOptions: { maxWait: 60_000, timeout: 60_000 },
  });
  await db.$queryRaw`PRAGMA journal_mode = WAL`;
  return db;
}
