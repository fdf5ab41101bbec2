import { LIMITS } from '$lib/core/limits';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { psypad } from '../support/command';
import { send } from '../support/http';
import { staircaseLog } from '../support/logs';
import { PASSWORD, startServer, type Researcher, type TestServer } from '../support/server';
import { temporaryFolder } from '../support/site';
import { startSmtp } from '../support/smtp';

const PATIENTLY = { timeout: 60_000, interval: 10 };

let server: TestServer;
let smtp: Awaited<ReturnType<typeof startSmtp>>;
let ada: Researcher;

beforeAll(async () => {
  smtp = await startSmtp();
  server = await startServer({ env: { PSYPAD_SMTP_URL: smtp.url } });
  ada = await server.researcher();
});
afterAll(() => Promise.all([server.dispose(), smtp.close()]));

const call = (procedure: string, input: unknown, headers: Record<string, string>) =>
  send(`${server.url}/api/trpc/${procedure}`, { headers }, input);

test('the first address printed is the one-time link, and the health route answers', async () => {
  expect(/http\S+/.exec(server.output)![0]).toMatch(/\/admin\/sign-up\?setup=[\w-]{43}$/);
  expect(await (await server.stranger.fetch('/api/health')).json()).toEqual({ status: 'ok' });
});

test('every kind of response is isolated, and every page has the strict policy', async () => {
  const pages = ['/admin', '/device', '/connect', '/nowhere'];
  const others = ['/service-worker.js', '/_app/version.json', '/api/health', '/api/trpc/logs.list'];
  for (const path of [...pages, ...others]) {
    const { headers, text } = await send(server.url + path);
    expect(headers, path).toMatchObject({
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringContaining("frame-ancestors 'self'"),
    });
    if (!pages.includes(path)) continue;
    const inMeta = /http-equiv="content-security-policy" content="(.*?)"/.exec(text)?.[1];
    const policy = inMeta ?? String(headers['content-security-policy']);
    expect(policy, path).toMatch(/^default-src 'self';.*object-src 'none'.*base-uri 'none'/);
    expect(policy, path).toMatch(/script-src 'self' 'wasm-unsafe-eval'( 'sha256-[^']+')*;/);
    expect(policy, path).not.toMatch(/'unsafe-inline'|'unsafe-eval'|\*/);
  }
});

test.each(['/device', '/admin', '/admin/configurations/new', '/admin/logs/1', '/connect'])(
  'the headers of %s fit well within the 4 kB that nginx allows',
  async (path) => {
    const { status, headers } = await send(server.url + path);
    expect(status).toBe(200);
    expect(JSON.stringify(headers).length).toBeLessThan(2048);
  },
);

describe('a request that carries the cookie', () => {
  const status = async (headers: Record<string, string>) =>
    (await call('devices.createPairingCode', {}, { ...ada.headers, ...headers })).status;

  test.each(['localhost:3000', '127.0.0.1:3000', '192.168.1.20:3000', 'lab.local'])(
    'is taken from our own page at %s',
    async (host) => expect(await status({ host, origin: `http://${host}` })).toBe(200),
  );

  test.each<Record<string, string>>([
    { origin: 'https://elsewhere.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
  ])('is refused with %o', async (headers) => expect(await status(headers)).toBe(403));

  test('may follow a link from another site to a page, but not to data', async () => {
    const headers = { ...ada.headers, 'sec-fetch-site': 'cross-site' };
    expect((await send(`${server.url}/admin`, { headers })).status).toBe(200);
    expect((await send(`${server.url}/api/trpc/accounts.me`, { headers })).status).toBe(403);
  });

  test('gets no help from it when it also carries a token', async () => {
    const ipad = await server.device(ada);
    expect(await status(ipad.headers)).toBe(401);
    expect(await status({ authorization: 'Bearer wrong' })).toBe(401);
  });
});

test('a log of 16 MB fits however much JSON escapes it, and a larger request names the limit', async () => {
  const { api } = await server.device(ada);
  const upload = (text: string, client = api) =>
    client.sync.uploadLog.mutate({ sourceId: randomUUID(), participant: null, text });
  const log = `${staircaseLog()}1|error|`;
  await upload(log.padEnd(LIMITS.logBytes, '"'));
  await expect(upload(log.padEnd(40_000_000))).rejects.toThrow(/limit for a log is 16.0 MB/);
  await expect(upload(log.padEnd(70_000), server.stranger.api)).rejects.toMatchObject({
    message: expect.stringContaining('64 kB'),
    data: { httpStatus: 401 },
  });
});

test('a body that gives no length is refused as soon as it passes the limit', async () => {
  const headers = { 'content-type': 'application/json' };
  const endless = request(`${server.url}/api/trpc/accounts.signIn`, { method: 'POST', headers });
  endless.write(' '.repeat(70_000));
  const [response] = await once(endless, 'response');
  endless.destroy();
  expect(response.statusCode).toBe(401);
});

test('no secret reaches the log or the data folder, and a reset link ignores the Host header', async () => {
  const forged = { host: 'elsewhere.example', 'x-forwarded-host': 'elsewhere.example' };
  await call(
    'accounts.requestReset',
    { email: ada.email },
    { ...forged, 'x-forwarded-for': '192.0.2.9' },
  );
  const [link = '', resetToken = ''] = /http\S+#(\S+)/.exec((await smtp.next()).text)!;
  expect(new URL(link).origin).toBe(`http://localhost:${server.port}`);

  const ipad = await server.device(ada);
  const { code } = await ada.api.devices.createPairingCode.mutate();
  await ipad.fetch(`/api/trpc/devices.me?token=${ipad.token}`);
  await vi.waitUntil(
    () => /Z 127.0.0.1 GET \/api\/trpc\/devices.me 200 \d+ms/.test(server.output),
    PATIENTLY,
  );
  expect(server.output, 'a forwarded address, with no proxy set').not.toContain('192.0.2.9');

  const files = (await readdir(server.dataDir)).filter((name) => name.startsWith('psypad.db'));
  const stored = Buffer.concat(
    await Promise.all(files.map((name) => readFile(join(server.dataDir, name)))),
  );
  expect(stored.includes(ada.email)).toBe(true);
  const secrets = [PASSWORD, ada.cookie.value, ipad.token, resetToken, code, code.replace('-', '')];
  expect(
    secrets.filter((secret) => stored.includes(secret) || server.output.includes(secret)),
  ).toEqual([]);
});

test('a server that cannot start says why in one line', async () => {
  const folder = await temporaryFolder();
  await writeFile(join(folder, 'file'), '');
  const attempts = [
    [folder, server.port, /^Port \d+ is in use\..*\n$/],
    [join(folder, 'file', 'data'), 0, /^The data folder .* cannot be written to: .*\n$/],
    [server.dataDir, 0, /^A PsyPad server is running on the data folder .*\n$/],
  ] as const;
  for (const [dataDir, port, line] of attempts) {
    const ran = await psypad('serve', `--data-dir=${dataDir}`, `--port=${port}`);
    expect(ran).toEqual({ code: 1, stdout: '', stderr: expect.stringMatching(line) });
  }
});

test('psypad reset-password works beside the running server, and ends the sessions', async () => {
  const bo = await server.researcher();
  const reset = (email: string) => psypad('reset-password', email, `--data-dir=${server.dataDir}`);
  const [known, unknown] = await Promise.all([
    reset(bo.email.toUpperCase()),
    reset('nobody@example.org'),
  ]);
  expect(unknown).toMatchObject({ code: 1, stderr: expect.stringContaining('has no account') });
  expect(await bo.api.accounts.me.query()).toBeNull();
  await server.signIn(bo.email, known.stdout.trim());
});

test('SIGTERM lets a request in progress finish, and leaves the database in one file', async () => {
  const headers = { ...ada.headers, 'content-type': 'application/json', expect: '100-continue' };
  const slow = request(`${server.url}/api/trpc/devices.connectBrowser`, {
    method: 'POST',
    headers,
  });
  await once(slow, 'continue');
  const stopped = server.stop();
  await vi.waitUntil(
    () =>
      send(`${server.url}/api/health`).then(
        () => false,
        () => true,
      ),
    PATIENTLY,
  );

  const [response] = await once(slow.end('{"name": "Just in time"}'), 'response');
  expect([response.statusCode, await stopped]).toEqual([200, 0]);
  expect(await readFile(join(server.dataDir, 'psypad.db-wal'), 'utf8').catch(() => '')).toBe('');

  await server.start();
  expect(server.setupLink).toBeUndefined();
  expect(await ada.api.devices.list.query()).toContainEqual(
    expect.objectContaining({ name: 'Just in time' }),
  );
});
