import { sum } from '../lists';

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** σ: of the population, as native's charts have it. */
export function standardDeviation(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - centre) ** 2)));
}
