import { expect, test } from 'vitest';
import { logFileName } from './log-files';
import type { StoredLog } from './store/schema';

function nameFor(username: string | null, testName: string): string {
  const participant = username === null ? null : { id: '1', username };
  const log = { id: '0123456789abcdef', participant, testName, beginEpochMs: 1e12 };
  return logFileName(log as StoredLog);
}

test.each([
  ['P01', 'Glass staircase', 'P01_Glass-staircase'],
  [null, 'Zoë 視力', 'Demo_Zoë-視力'],
  ['../../etc', '=SUM(A1)|"x"\r\n\\<b>%', 'etc_SUM-A1-x-b'],
  ['...', '', 'unnamed_unnamed'],
])('%s and %j name a harmless file', (username, testName, start) => {
  expect(nameFor(username, testName)).toBe(`${start}_2001-09-09T01-46-40Z_01234567.log`);
});

test('the longest names fit any file system', () => {
  expect(Buffer.byteLength(nameFor('𠀀'.repeat(99), '𠀀'.repeat(99)))).toBeLessThan(256);
});
