import { GOOD_CHECK } from '$tests/support/device-check';
import { expect, test } from 'vitest';
import { verdictOf } from './device-check';

test.each([
  [{}, 'good', 'None of 1,000 frames dropped.'],
  [{ clockStepMs: 1 }, 'good', 'steps of 1 ms'],
  [{ droppedFrames: 12 }, 'fair', '12 of 1,000 frames dropped. Close other apps'],
  [{ droppedFrames: 300 }, 'poor', '300 of 1,000'],
  [{ refreshHz: 30 }, 'poor', 'Only 30 refreshes a second. Turn off Low Power Mode'],
  [{ clockStepMs: 16.7 }, 'poor', 'steps of 17 ms'],
  [{ pixelError: 1, droppedFrames: 12 }, 'poor', 'Values changed by up to 1 in 255'],
])('%o is %s, and says why', (measured, grade, words) => {
  const verdict = verdictOf({ ...GOOD_CHECK, ...measured });
  expect(verdict.grade).toBe(grade);
  expect(verdict.findings).toContainEqual(
    expect.objectContaining({ grade, text: expect.stringContaining(words) }),
  );
});
