// Runs one of the benchmarks in tests/bench/ against a fresh build.
import { ensureChromium } from './lib/browsers.js';
import { attempt, binOf } from './lib/run.js';
import { ensureBuilt } from './lib/setup.js';

const [name, ...args] = process.argv.slice(2);

await ensureBuilt();
if (name === 'frames') ensureChromium();

process.exit(attempt(process.execPath, [binOf('tsx'), `tests/bench/${name}.ts`, ...args]) ? 0 : 1);
