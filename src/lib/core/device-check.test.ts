import { expect, test } from 'vitest';
import { verdictOf, type DeviceCheck } from './device-check';

const SOUND: DeviceCheck = {
  refreshHz: 60,
  movieFrames: 1080,
  droppedFrames: 0,
  clockStepMs: 0.02,
  pixelError: 0,
  widthPx: 2160,
  heightPx: 1620,
  pixelRatio: 2,
};

test.each([
  [{}, 'good', 'None of 1,080 frames dropped.'],
  [{ clockStepMs: 1 }, 'good', 'steps of 1 ms'],
  [{ droppedFrames: 12 }, 'fair', '12 of 1,080 frames dropped. Close other apps'],
  [{ droppedFrames: 300 }, 'poor', '300 of 1,080'],
  [{ refreshHz: 30 }, 'poor', 'Only 30 refreshes a second. Turn off Low Power Mode'],
  [{ clockStepMs: 16.7 }, 'poor', 'steps of 17 ms'],
  [{ pixelError: 1, droppedFrames: 12 }, 'poor', 'Values changed by up to 1 in 255'],
])('%o is %s, and says why', (measured, grade, words) => {
  const verdict = verdictOf({ ...SOUND, ...measured });
  expect(verdict.grade).toBe(grade);
  expect(verdict.findings).toContainEqual(
    expect.objectContaining({ grade, text: expect.stringContaining(words) }),
  );
});
