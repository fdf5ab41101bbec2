import { expect, test } from 'vitest';
import { formatDateTime, formatDaysAgo } from './dates';

test('days ago are counted by the calendar, not by the hour', () => {
  const now = new Date(2025, 3, 1, 0, 5);
  expect(formatDaysAgo(new Date(2025, 3, 1, 0, 1), now)).toBe('today');
  expect(formatDaysAgo(new Date(2025, 2, 31, 23, 55), now)).toBe('yesterday');
  expect(formatDaysAgo(new Date(2025, 2, 20), now)).toBe('12 days ago');
  expect(formatDaysAgo(new Date(2025, 0, 3), now)).toBe('3 Jan 2025');
  expect(formatDateTime(now)).toBe('1 Apr 2025, 00:05');
});
