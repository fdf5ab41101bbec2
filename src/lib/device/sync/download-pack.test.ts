import { ACCOUNT, madeUpPack } from '$tests/support/ipad-store';
import { expect, test, vi } from 'vitest';
import { newSession } from '../session';
import { withStore } from '../store/database';
import { CHUNK_BYTES, removeUnusedPacks, storedPack } from '../store/packs';
import type { Test } from '../store/schema';
import { writeSetting } from '../store/settings';
import { deleteDemo, listDemos } from '../store/tests';
import { RESERVE_BYTES } from './download-pack';
import { downloadDemo } from './fetch-tests';

const LENGTH = 2.5 * CHUNK_BYTES;

/** Answers each request in turn with so many bytes and then a break. Gives the ranges asked for. */
function serve(bytes: Buffer, { breaksAfter = [] as number[], ranges = true } = {}): number[] {
  const asked: number[] = [];
  vi.stubGlobal('fetch', async (_: string, { headers }: { headers: { range: string } }) => {
    asked.push(Number(/\d+/.exec(headers.range)));
    let at = ranges ? asked.at(-1)! : 0;
    const end = Math.min(bytes.length, at + (breaksAfter.shift() ?? Infinity));
    const pull = (stream: ReadableStreamDefaultController) => {
      if (at < end) stream.enqueue(bytes.subarray(at, (at = Math.min(end, at + 100_003))));
      else if (end === bytes.length) stream.close();
      else stream.error(new TypeError('The connection broke'));
    };
    const body = new ReadableStream({ pull }, { highWaterMark: 0 });
    return new Response(body, { status: ranges ? 206 : 200 });
  });
  return asked;
}

function download(
  test: Test,
  controller = new AbortController(),
  onprogress: (have: number) => unknown = () => {},
) {
  return downloadDemo('token', test, { signal: controller.signal, onprogress });
}

const storedHashes = () => withStore((db) => db.getAllKeys('packs'));

async function expectStored({ hash, bytes }: { hash: string; bytes: Buffer }) {
  expect(bytes.equals(await storedPack(hash).read(0, bytes.length + 5))).toBe(true);
}

test('a pack reads back exactly, across the edges of its chunks', async () => {
  const { bytes, hash, test } = madeUpPack(LENGTH);
  serve(bytes);
  await download(test);
  for (const at of [0, CHUNK_BYTES - 9, CHUNK_BYTES - 1, CHUNK_BYTES, LENGTH - 9]) {
    expect([...(await storedPack(hash).read(at, 9))]).toEqual([...bytes.subarray(at, at + 9)]);
  }
});

test('a download goes on from where it broke off, at once or when it is asked for again', async () => {
  const pack = madeUpPack(LENGTH);
  const asked = serve(pack.bytes, { breaksAfter: [CHUNK_BYTES + 5, 5] });
  await expect(download(pack.test)).rejects.toThrow('broke off');
  expect(await listDemos()).toEqual([]);
  await removeUnusedPacks();
  await download(pack.test);
  expect(asked).toEqual([0, CHUNK_BYTES, CHUNK_BYTES]);
  await expectStored(pack);
});

test('a cancelled download resumes, even through a proxy that ignores ranges', async () => {
  const pack = madeUpPack(LENGTH);
  const asked = serve(pack.bytes, { breaksAfter: [CHUNK_BYTES], ranges: false });
  const controller = new AbortController();
  const cancelled = download(pack.test, controller, (have) => have > 0 && controller.abort());
  await expect(cancelled).rejects.toThrow('aborted');
  await download(pack.test);
  expect(asked).toEqual([0, CHUNK_BYTES]);
  await expectStored(pack);
});

test('a damaged update is thrown away, and the old version stays', async () => {
  const [old, update] = [madeUpPack(100), madeUpPack(LENGTH)];
  serve(old.bytes);
  await download(old.test);
  serve(Buffer.concat([update.bytes.subarray(0, -100), old.bytes]));
  await expect(download({ ...update.test, id: old.test.id })).rejects.toThrow('damaged');
  expect(await listDemos()).toEqual([old.test]);
  expect(await storedHashes()).toEqual([old.hash]);
});

test('tests share a pack, which goes with the last of them unless a session needs it', async () => {
  const { bytes, hash, test } = madeUpPack(100);
  const asked = serve(bytes);
  await Promise.all([download({ ...test, id: 'a' }), download({ ...test, id: 'b' })]);
  expect(asked).toEqual([0]);

  await deleteDemo('a');
  expect(await storedHashes()).toEqual([hash]);
  await writeSetting('session', newSession(ACCOUNT, null, [test]));
  await deleteDemo('b');
  await removeUnusedPacks({ evenResumable: true });
  await expectStored({ hash, bytes });

  await writeSetting('session', null);
  await removeUnusedPacks();
  expect(await withStore((db) => db.count('chunks'))).toBe(0);
});

test('images may not take the room that is kept for logs', async () => {
  const { bytes, test } = madeUpPack(1000);
  const asked = serve(bytes);
  const estimate = async () => ({ usage: 0, quota: RESERVE_BYTES + 999 });
  vi.stubGlobal('navigator', { storage: { estimate } });
  await expect(download(test)).rejects.toThrow("This iPad's storage is full");
  expect(asked).toEqual([]);
  expect(await storedHashes()).toEqual([]);
});

test('a configuration that this version cannot read is not stored', async () => {
  const { test } = madeUpPack(1);
  const options = { ...test.options, from_the_future: 1 };
  await expect(download({ ...test, options })).rejects.toThrow('cannot run "Test"');
});
