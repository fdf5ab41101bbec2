import { promisify } from 'node:util';
import sqlite3 from 'sqlite3';

export interface Sqlite {
  exec(script: string): Promise<void>;
  all<Row>(sql: string, ...values: unknown[]): Promise<Row[]>;
  close: () => Promise<void>;
}

/**
 * Opens a file with sqlite3. That and Prisma's libsql are two copies of SQLite, which cannot see
 * each other's locks within a process: never open a file here that Prisma has open.
 */
export async function openSqlite(file: string, { waitMs = 5000 } = {}): Promise<Sqlite> {
  const db = await new Promise<sqlite3.Database>((resolve, reject) => {
    const opened = new sqlite3.Database(file, (error) => (error ? reject(error) : resolve(opened)));
  });
  db.configure('busyTimeout', waitMs);
  return {
    exec: promisify(db.exec.bind(db)),
    all: <Row>(sql: string, ...values: unknown[]) =>
      new Promise<Row[]>((resolve, reject) => {
        db.all<Row>(sql, values, (error, rows) => (error ? reject(error) : resolve(rows)));
      }),
    close: promisify(db.close.bind(db)),
  };
}
