import { expect, test } from 'vitest';
import { refreshRateOf } from './refresh-rate';

/** 400 ms of timestamps, from a clock with steps of 1 ms. */
function timestamps(refreshHz: number): number[] {
  const count = Math.ceil(0.4 * refreshHz) + 1;
  return Array.from({ length: count }, (_, index) =>
    Math.floor(1234.5 + (1000 * index) / refreshHz),
  );
}

test.each([30, 48, 60, 90, 120, 144])('measures %i Hz on a coarse clock', (refreshHz) => {
  expect(refreshRateOf(timestamps(refreshHz))).toBe(refreshHz);
});

test('missed callbacks do not lower the rate, even when they are a third of all', () => {
  const exact = Array.from({ length: 30 }, (_, index) => (1000 * index) / 60);
  expect(refreshRateOf(exact.filter((_, index) => index % 3 !== 2))).toBe(60);
});

test('a rate between whole numbers is kept', () => {
  expect(refreshRateOf([0, 16, 32, 48, 64])).toBe(62.5);
});
