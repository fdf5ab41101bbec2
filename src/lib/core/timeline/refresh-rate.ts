import { itemAt, sum } from '../lists';

/** What a clock with steps of 1 ms can be wrong by, over a measurement. */
const CLOCK_ERROR = 0.005;

/** No screen is faster, so callbacks that are closer together share a refresh. */
const SHORTEST_REFRESH_MS = 1;

function gapsBetween(timestamps: readonly number[]): number[] {
  return timestamps.slice(1).map((time, index) => time - itemAt(timestamps, index));
}

/** The screen's refresh rate, from the timestamps of frame callbacks, some of which were missed. */
export function refreshRateOf(timestamps: readonly number[]): number {
  const gaps = gapsBetween(timestamps)
    .filter((gap) => gap >= SHORTEST_REFRESH_MS)
    .sort((a, b) => a - b);
  // A missed callback only lengthens a gap, so a short one is a single refresh.
  const short = itemAt(gaps, Math.floor(gaps.length / 4));
  const single = gaps.filter((gap) => Math.round(gap / short) === 1);
  const measured = (1000 * single.length) / sum(single);
  const whole = Math.round(measured);
  return Math.abs(measured - whole) <= CLOCK_ERROR * measured ? whole : measured;
}
