import { ensureChromium } from './lib/browsers.js';
import { runPlaywright, runVitest } from './lib/runners.js';
import { ensureBuilt } from './lib/setup.js';

await ensureBuilt();
ensureChromium();

const passed = [runVitest(), runPlaywright('e2e')];
process.exit(passed.every(Boolean) ? 0 : 1);
