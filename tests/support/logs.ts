import type { RawConfig } from '$lib/core/config/parse';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { STAIRCASE } from './configs';
import { range, twoButtonSet } from './outline';
import type { Client } from './server';
import { simulatedLog } from './simulation';

export const LOG_FIXTURES = 'tests/fixtures/logs';

export function fixtureLog(name: string): string {
  return readFileSync(`${LOG_FIXTURES}/${name}`, 'utf8');
}

export const CONTRAST: RawConfig = {
  ...STAIRCASE,
  name: 'Contrast',
  number_of_reversals: 4,
  delta_values: '8,4,2,2',
};

/** By default a whole staircase of 7 trials, which reverses at 58, 54, 56 and 54. */
export function staircaseLog({
  answers = 'WCCWCCW',
  at = '2023-11-14T22:13:20Z',
  options = {} as RawConfig,
} = {}): string {
  const set = twoButtonSet(range(40, 70));
  return simulatedLog({ ...CONTRAST, ...options }, set, answers, Date.parse(at));
}

export function firstLines(log: string, count: number): string {
  return `${log.split('\n').slice(0, count).join('\n')}\n`;
}

/** Sends logs as an iPad does, and gives their ids on the server. */
export async function sendLogs(
  { api }: Pick<Client, 'api'>,
  participant: { id: string; username: string } | null,
  texts: string[],
): Promise<string[]> {
  const ids = [];
  for (const text of texts) {
    ids.push(
      (await api.sync.uploadLog.mutate({ sourceId: randomUUID(), participant, text })).logId,
    );
  }
  return ids;
}
