// Runs one of the suites in tests/ that are too long for `npm test`.
import { ensureChromium, ensureWebKit } from './lib/browsers.js';
import { runPlaywright } from './lib/runners.js';
import { ensureBuilt } from './lib/setup.js';

const [suite, ...args] = process.argv.slice(2);

await ensureBuilt();
ensureChromium();
if (suite === 'webkit') ensureWebKit();

process.exit(runPlaywright(suite, args) ? 0 : 1);
