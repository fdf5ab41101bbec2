import { GOOD_CHECK } from '$tests/support/device-check';
import { ACCOUNT } from '$tests/support/ipad-store';
import { afterEach, expect, test, vi } from 'vitest';
import { isWaiting, listLogs, logWriter } from '../store/logs';
import { readSetting, writeSetting } from '../store/settings';
import { saveParticipant } from '../store/tests';
import { logIn } from './log-in';
import { sendCheck } from './send-check';
import { sendLogs } from './send-logs';

const connection = { account: ACCOUNT, token: 'token' };

afterEach(() => vi.restoreAllMocks());

test("a guest network's welcome page is not taken for the server's acknowledgement", async () => {
  const heading = { id: 'a', account: ACCOUNT, participant: null, testName: 'Test' };
  await logWriter(heading)({ seed: 1, beginEpochMs: 0, lines: ['x'], outcomes: [], ended: true });
  for (const page of ['<h1>Welcome</h1>', '', '{"status":"ok"}']) {
    vi.stubGlobal('fetch', async () => new Response(page));
    expect(await sendLogs(connection)).toBe('unreachable');
    expect((await listLogs()).map(isWaiting)).toEqual([true]);
  }
});

test('Login gives a silent server under three seconds, unless nothing is stored to use', async () => {
  await saveParticipant({ id: '1', username: 'Ann', disabled: false, tests: [] });
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockImplementation(() => AbortSignal.abort());
  vi.stubGlobal('fetch', async (_: string, { signal }: RequestInit) => signal!.throwIfAborted());
  const watcher = { signal: new AbortController().signal, onprogress() {} };
  expect(await logIn('token', 'ann', watcher)).toMatchObject({ participant: { username: 'Ann' } });
  expect(timeout).toHaveBeenCalledOnce();
  expect(timeout.mock.lastCall![0]).toBeLessThan(3000);

  await expect(logIn('token', 'bob', watcher)).rejects.toThrow('no tests for "bob"');
  expect(timeout.mock.lastCall![0]).toBe(15_000);
});

test('the result of Check this iPad is kept until a server takes it', async () => {
  await writeSetting('unsentCheck', GOOD_CHECK);
  const fetch = vi.fn().mockRejectedValueOnce(new TypeError('Offline'));
  vi.stubGlobal('fetch', fetch.mockResolvedValue(Response.json({ result: { data: null } })));
  await expect(sendCheck(connection)).rejects.toThrow('cannot be reached');
  await sendCheck(connection);
  expect(JSON.parse(fetch.mock.lastCall![1].body)).toEqual({ result: GOOD_CHECK });
  expect(await readSetting('unsentCheck')).toBeNull();
});
