import type { NamedLog } from '$lib/core/analysis/trial-columns';
import { decodeFile } from '$lib/core/decode-text';
import { InputError, isInputError } from '$lib/core/input-error';
import { readLog } from '$lib/core/log/read';
import { splitLogs } from '$lib/core/log/split-logs';
import { about, readWith, warnOfGuessedAccents } from './files';

export async function readText(path: string): Promise<string> {
  const { text, codePageGuessed } = await readWith(path, decodeFile);
  if (codePageGuessed && text.includes('|test_begin|')) warnOfGuessedAccents(path);
  return text;
}

/** Visits every log that can be read, so that one bad log costs no others. Then it reports the bad. */
export async function eachLog(
  paths: string[],
  visit: (log: NamedLog) => void,
  read: (path: string) => string | Promise<string> = readText,
): Promise<void> {
  const problems: string[] = [];
  async function attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!isInputError(error)) throw error;
      problems.push(error.message);
    }
  }
  for (const path of paths) {
    await attempt(async () => {
      const content = await read(path);
      for (const { name, text } of await about(path, () => splitLogs(content, path))) {
        await attempt(() => about(name, () => visit({ name, log: readLog(text) })));
      }
    });
  }
  if (problems.length > 0) throw new InputError(problems.join('\n'));
}
