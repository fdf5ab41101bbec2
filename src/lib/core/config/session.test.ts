import { expect, test } from 'vitest';
import { parseConfig } from './parse';
import { localWeekday, sessionFor } from './session';

const tests = [
  { name: 'last', position: 10 },
  { name: 'first', position: -1 },
  { name: 'not on Mondays', day_of_week_mon: 0 },
  { name: 'off', enabled: 0 },
  { name: 'warm-up', is_practice: 1 },
].map((options) => ({ config: parseConfig({ questions_per_folder: 'a:1', ...options }) }));

test("a session is the day's enabled tests in order, with practice apart", () => {
  const names = (day: 'mon' | 'tue', practice: boolean) =>
    sessionFor(tests, day, { practice }).map(({ config }) => config.name);
  expect(names('mon', false)).toEqual(['first', 'last']);
  expect(names('tue', false)).toEqual(['first', 'not on Mondays', 'last']);
  expect(names('mon', true)).toEqual(['warm-up']);
});

test('the day changes at local midnight', () => {
  expect(localWeekday(new Date(2026, 0, 4, 23, 59))).toBe('sun');
  expect(localWeekday(new Date(2026, 0, 5, 0, 0))).toBe('mon');
});
