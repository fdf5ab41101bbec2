import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command in the project's folder, and says whether it succeeded. */
export function attempt(command, args, options = {}) {
  return spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options }).status === 0;
}

/** Like `attempt`, for a step of setting up. Its output goes to stderr: stdout is for results. */
export function step(command, args, options = {}) {
  if (attempt(command, args, { stdio: ['ignore', 2, 2], ...options })) return;
  console.error(`This step failed: ${[command, ...args].join(' ')}`);
  process.exit(1);
}

/** The script behind an installed package's command, which Node runs alike on every system. */
export function binOf(packageName, command = packageName) {
  const folder = join(root, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}
