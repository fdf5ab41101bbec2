import { build, ensureBuilt, ensureInstalled } from './lib/setup.js';

if (process.argv.includes('--if-stale')) {
  await ensureBuilt();
} else {
  ensureInstalled();
  await build();
}
