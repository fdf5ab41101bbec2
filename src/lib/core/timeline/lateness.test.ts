import { timed } from '$tests/support/configs';
import { outlineOf } from '$tests/support/outline';
import { expect, test } from 'vitest';
import { parseConfig } from '../config/parse';
import { Progress } from './progress';
import { Timeline } from './timeline';

const REFRESH_MS = 1000 / 60;
const [ONSET, OFFSET] = [60, 63];

/** The timing line of a still of three refreshes, one frame of which took this long to draw. */
function timingWith(slow: { refresh: number; ms: number; missesNext?: boolean }): string {
  const config = parseConfig({
    questions_per_folder: 'a:1',
    ...timed({ presentation: 0.05, window: 0.1 }),
  });
  const lines: string[] = [];
  const timeline = new Timeline({
    config,
    progress: new Progress(config, outlineOf(['a/1_a.png']), 1),
    host: { write: (line) => lines.push(line), isReady: () => true },
    refreshHz: 60,
    startMs: 0,
    startEpochMs: 0,
  });
  for (let refresh = 1; !timeline.ended; refresh++) {
    timeline.frame(refresh * REFRESH_MS);
    if (refresh !== slow.refresh) continue;
    timeline.drawn(refresh * REFRESH_MS + slow.ms);
    if (slow.missesNext) refresh++;
  }
  return lines.find((line) => line.includes('stimulus_timing'))!;
}

test.each([
  ['an onset drawn within its refresh', { refresh: ONSET, ms: 16 }, 0],
  ['an onset drawn after the next refresh', { refresh: ONSET, ms: 17 }, 1],
  ['a removal drawn after the next refresh', { refresh: OFFSET, ms: 17 }, 1],
  ['a late onset that also costs a callback', { refresh: ONSET, ms: 30, missesNext: true }, 1],
  ['a callback missed just after the removal', { refresh: OFFSET, ms: 0, missesNext: true }, 1],
  ['a callback missed later on', { refresh: OFFSET + 1, ms: 0, missesNext: true }, 0],
])('%s', (_, slow, dropped) => {
  expect(timingWith(slow)).toContain(`frames_shown=3 frames_dropped=${dropped}`);
});
