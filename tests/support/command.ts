import { execFile } from 'node:child_process';
import { CLI } from './server';

export interface Ran {
  code: number;
  stdout: string;
  stderr: string;
}

export function run(
  file: string,
  args: string[],
  options: { cwd?: string; env?: object } = {},
): Promise<Ran> {
  const env = { ...process.env, ...options.env };
  return new Promise((resolve, reject) => {
    execFile(file, args, { ...options, env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      const code = error ? error.code : 0;
      if (typeof code === 'number') resolve({ code, stdout, stderr });
      else reject(error);
    });
  });
}

/** Runs the built command. */
export function psypad(...args: string[]): Promise<Ran> {
  return run(process.execPath, [CLI, ...args]);
}
