import 'reflect-metadata';

import * as x509 from '@peculiar/x509';
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { connect as connectPlainly } from 'node:net';
import { connect } from 'node:tls';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { send } from '../support/http';
import { startServer, type TestServer } from '../support/server';

const DAY_MS = 86_400_000;
/** As our proxy would describe a client on the lab's network. */
const FROM_IPAD = { 'x-forwarded-for': '192.168.1.50' };

let server: TestServer;
let secureUrl: string;
let ca: string;

beforeAll(async () => {
  server = await startServer({ args: ['--https'], env: { PSYPAD_BEHIND_PROXY: '1' } });
  secureUrl = server.url.replace('http:', 'https:');
  ({ text: ca } = await send(`${server.url}/connect/psypad-authority.crt`, { headers: FROM_IPAD }));
});
afterAll(() => server.dispose());

test('a client that trusts only our authority connects, and one that does not is warned', async () => {
  expect(server.setupLink).toMatch(/^https:/);
  for (const servername of ['', 'localhost']) {
    const { status, headers } = await send(`${secureUrl}/device`, { ca, servername });
    expect([status, headers['cross-origin-embedder-policy']]).toEqual([200, 'require-corp']);
  }
  await expect(send(`${secureUrl}/device`)).rejects.toThrow(/unable to verify/);

  const { authorityFingerprint } = await (await server.admin()).api.devices.network.query();
  expect(authorityFingerprint?.split(' ')).toEqual(
    new X509Certificate(ca).fingerprint256.split(':'),
  );
  expect(ca).not.toContain('PRIVATE');
});

test('the certificate meets every rule of iPadOS', async () => {
  const socket = connect({ host: '127.0.0.1', port: server.port, ca });
  await once(socket, 'secureConnect');
  const served = socket.getPeerX509Certificate()!;
  socket.destroy();

  for (const certificate of [served, new X509Certificate(ca)]) {
    expect(certificate.publicKey.asymmetricKeyType).toBe('rsa');
    expect(certificate.publicKey.asymmetricKeyDetails?.modulusLength).toBeGreaterThanOrEqual(2048);
    expect(new x509.X509Certificate(certificate.toString()).signatureAlgorithm.hash.name).toBe(
      'SHA-256',
    );
  }
  expect(served.subjectAltName).toBe(
    'DNS:localhost, IP Address:127.0.0.1, IP Address:0:0:0:0:0:0:0:1',
  );
  expect(served.keyUsage).toEqual([x509.ExtendedKeyUsage.serverAuth]);
  expect(Date.parse(served.validTo) - Date.parse(served.validFrom)).toBeLessThanOrEqual(
    825 * DAY_MS,
  );
  expect(served.ca).toBe(false);
});

test('over plain HTTP an iPad gets the set-up page, and is sent to HTTPS for all else', async () => {
  const plainly = (path: string) => send(server.url, { path, headers: FROM_IPAD });
  const { status, text } = await plainly('/connect');
  const styles = /\/_app\/\S+\.css/.exec(text)![0];
  expect([status, (await plainly(styles)).status]).toEqual([200, 200]);
  for (const path of ['/device', '/api/trpc/accounts.me', '/_app/immutable/../../admin']) {
    expect(await plainly(path)).toMatchObject({
      status: 307,
      headers: { location: secureUrl + path },
    });
  }
});

test("a session's cookie is secure over HTTPS, our own or a proxy's", async () => {
  const { email, password } = await server.admin();
  const viaProxy = {
    host: 'psypad.example.org',
    origin: 'https://psypad.example.org',
    'x-forwarded-proto': 'https',
    'x-forwarded-for': '198.51.100.1, 192.0.2.7',
  };
  const replies = [
    await send(`${secureUrl}/api/trpc/accounts.signIn`, { ca }, { email, password }),
    await send(
      `${server.url}/api/trpc/accounts.signIn`,
      { headers: viaProxy },
      { email, password },
    ),
  ];
  for (const { headers } of replies) {
    expect(String(headers['set-cookie'])).toMatch(
      /^__Host-psypad_session=.*HttpOnly; Secure; SameSite=Lax/,
    );
  }
});

test('connections that say nothing, or nonsense, neither break it nor hold up its stop', async () => {
  const open = () => connectPlainly(server.port, '127.0.0.1').on('error', () => {});
  const silent = open();
  await once(open().resume().end('\x16 is how TLS begins, but this is not it'), 'close');
  expect((await send(`${secureUrl}/api/health`, { ca })).status).toBe(200);
  expect(await server.stop()).toBe(0);
  silent.destroy();
  expect(server.output, 'the address that our proxy added').toContain(' 192.0.2.7 POST ');
});
