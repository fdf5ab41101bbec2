// npm run bench:frames -- [--json] [--only PART,PART] [--trials N]
// docs/timing.md gives the method. Progress goes to stderr.
import { cpus } from 'node:os';
import { inspect, parseArgs } from 'node:util';
import { startServer } from '../support/server';
import { compareDrawing } from './frames/drawing';
import { FULL_SCREEN, LAB_SIZE } from './frames/images';
import { measureMemory } from './frames/memory';
import { playMovies } from './frames/movies';
import { measureStartUp } from './frames/start-up';
import { compareStills } from './frames/stills';

const { values } = parseArgs({
  options: {
    json: { type: 'boolean' },
    only: { type: 'string' },
    /** For each of the four durations. */
    trials: { type: 'string', default: '100' },
  },
});
const trials = Number(values.trials);

const PARTS: Record<string, () => Promise<unknown>> = {
  idle: () => compareStills(server, trials, 1),
  slowed: () => compareStills(server, trials, 4),
  movies: () => playMovies(server, LAB_SIZE, Math.ceil(trials / 2)),
  fullScreenMovies: () => playMovies(server, FULL_SCREEN, Math.ceil(trials / 20)),
  memory: () => measureMemory(server),
  startUp: () => measureStartUp(server),
  drawing: compareDrawing,
};

const chosen = values.only?.split(',') ?? Object.keys(PARTS);
if (!Number.isInteger(trials) || trials < 1 || !chosen.every((name) => name in PARTS)) {
  console.error(`--trials takes a whole number, and --only some of ${Object.keys(PARTS).join()}.`);
  process.exit(2);
}

const server = await startServer();
const results: Record<string, unknown> = { machine: `${cpus().length} × ${cpus()[0]?.model}` };
try {
  for (const name of chosen) {
    console.error(`Measuring ${name}…`);
    results[name] = await PARTS[name]!();
  }
} finally {
  await server.dispose();
}
console.log(values.json ? JSON.stringify(results) : inspect(results, { depth: null }));
