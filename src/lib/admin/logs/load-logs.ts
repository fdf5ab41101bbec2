import { addDays } from '$lib/core/dates';
import type { LogFilter } from '$lib/server/logs/filter';
import { api, type Outputs } from '../api';
import { dayIn } from './query';

export type ListedLog = Outputs['logs']['list']['logs'][number];

export interface LogListData {
  /** Which list this is, and what the researcher has narrowed it to. */
  filter: LogFilter;
  isNarrowed: boolean;
  logs: ListedLog[];
  /** One for each page before this one. */
  cursors: string[];
  nextCursor: string | null;
}

const PAGE_SIZE = 25;

/** The days `from` and `to` in an address, both included, as instants in the reader's time zone. */
export function periodIn(url: URL): Pick<LogFilter, 'from' | 'before'> {
  const midnight = (day: string): string => new Date(`${day}T00:00`).toISOString();
  const [from, to] = [dayIn(url, 'from'), dayIn(url, 'to')];
  return { from: from && midnight(from), before: to && midnight(addDays(to, 1)) };
}

export async function loadLogs(url: URL, scope: LogFilter): Promise<LogListData> {
  const { searchParams: query } = url;
  const flag = (key: string): boolean | undefined =>
    query.get(key) ? query.get(key) === 'yes' : undefined;
  const narrowing = {
    ...periodIn(url),
    configurationName: query.get('configuration') || undefined,
    isPractice: flag('practice'),
    isComplete: flag('complete'),
  };
  const filter = { ...scope, ...narrowing, deleted: flag('deleted') };
  const cursors = query.getAll('after');
  const page = await api.logs.list.query({ ...filter, cursor: cursors.at(-1), limit: PAGE_SIZE });
  const isNarrowed = Object.values(narrowing).some((value) => value !== undefined);
  return { filter, isNarrowed, cursors, ...page };
}

export function exportHref(filter: LogFilter, choices: Record<string, unknown>): string {
  const given = Object.entries({ ...choices, ...filter }).filter(
    ([, value]) => value !== undefined,
  );
  return `/api/logs/export?${new URLSearchParams(given.map(([key, value]) => [key, String(value)]))}`;
}
