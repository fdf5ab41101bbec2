// Runs one of the suites in tests/ that are too long for `npm test`.
import { ensureChromium, ensurePrograms } from './lib/browsers.js';
import { runPlaywright } from './lib/runners.js';
import { ensureBuilt } from './lib/setup.js';

const PROGRAMS = {
  webkit: { WebKitWebDriver: 'webkit2gtk-driver', 'xvfb-run': 'xvfb', xauth: 'xauth' },
  examples: { Rscript: 'r-base-core', python3: 'python3', curl: 'curl' },
};

const [suite, ...args] = process.argv.slice(2);

await ensureBuilt();
ensureChromium();
ensurePrograms(PROGRAMS[suite] ?? {});

process.exit(runPlaywright(suite, args) ? 0 : 1);
