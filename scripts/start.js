import { pathToFileURL } from 'node:url';
import { cli, ensureBuilt } from './lib/setup.js';

await ensureBuilt();

// In this process, so that Ctrl-C and SIGTERM reach the server itself.
process.argv.splice(1, 1, cli, 'serve');
await import(pathToFileURL(cli).href);
