import { STAIRCASE, timed } from '$tests/support/configs';
import { range, twoButtonSet } from '$tests/support/outline';
import { expect, test, vi } from 'vitest';
import { parseConfig } from '../config/parse';
import { Progress } from './progress';
import { rehearse } from './rehearse';

test('a rehearsal reaches an onset, and leaves the test where it was', () => {
  const config = parseConfig({ ...STAIRCASE, ...timed({ presentation: 0.1, window: 0.2 }) });
  const start = () => new Progress(config, twoButtonSet(range(40, 70)), 7);
  const progress = start();
  const onset = vi.spyOn(progress, 'totalTrials', 'get');

  rehearse({ config, progress, refreshHz: 60 });

  expect(onset).toHaveBeenCalled();
  expect(progress.outcomes).toEqual([]);
  expect(progress.current()).toEqual(start().current());
  expect(progress.following('wrong')).toEqual(start().following('wrong'));
});
