// Writes the next migration: whatever the schema has and the migrations lack.
import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from './lib/run.js';
import { missingMigrationSql } from './lib/schema-diff';

const name = process.argv[2];
if (!name || !/^\w+$/.test(name)) {
  console.error('Usage: npm run migration -- name_of_the_change');
  process.exit(2);
}

const sql = await missingMigrationSql();
if (sql) {
  const migrations = join(root, 'prisma', 'migrations');
  const number = (await readdir(migrations)).filter((entry) => /^\d/.test(entry)).length + 1;
  const folder = `${String(number).padStart(4, '0')}_${name}`;
  await mkdir(join(migrations, folder));
  await writeFile(join(migrations, folder, 'migration.sql'), sql);
  console.log(`Wrote prisma/migrations/${folder}.`);
} else {
  console.log('The migrations already match the schema.');
}
