import { fixtureLog, staircaseLog } from '$tests/support/logs';
import { expect, test } from 'vitest';
import { recreateFrom } from './from-log';

test('our own log keeps its timing of answers, and names its images', () => {
  expect(recreateFrom(staircaseLog())).toMatchObject({
    options: { delta_values: '8,4,2,2', respond_on_release: 0 },
    packHash: 'none',
  });
});

test('a native log responds on release, and what it lacks is left empty', () => {
  const log = fixtureLog('staircase-whole-seconds.log').replace('"hits_to_finish"', '"unknown"');
  const { options, packHash } = recreateFrom(log);
  expect(options).toMatchObject({ respond_on_release: 1, hits_to_finish: '' });
  expect(options).not.toHaveProperty('unknown');
  expect(packHash).toBeNull();
});
