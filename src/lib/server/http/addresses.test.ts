import { expect, test, vi } from 'vitest';
import { readSettings } from '../settings';
import { mainOrigin, networkOrigins } from './addresses';

vi.mock('node:os', () => ({
  hostname: () => 'Lab-Mac.vision.example.org',
  networkInterfaces: () => ({
    lo: [{ family: 'IPv4', address: '127.0.0.1', internal: true }],
    docker0: [{ family: 'IPv4', address: '172.17.0.1', internal: false }],
    eth0: [{ family: 'IPv4', address: '203.0.113.7', internal: false }],
    wlan0: [
      { family: 'IPv6', address: 'fe80::1', internal: false },
      { family: 'IPv4', address: '192.168.1.20', internal: false },
    ],
  }),
}));

test('with --https, iPads are offered what our authority can vouch for, the likeliest first', () => {
  expect(networkOrigins(readSettings({ https: true }, {}))).toEqual([
    'https://192.168.1.20:3000',
    'https://172.17.0.1:3000',
    'https://lab-mac.local:3000',
  ]);
});

test.each([
  [{}, 'http://localhost:3000'],
  [{ host: '::1' }, 'http://[::1]:3000'],
  [{ host: '0.0.0.0', port: '80' }, 'http://203.0.113.7'],
  [{ host: '127.0.0.1', https: true }, 'https://localhost:3000'],
])('the options %o print %s', (options, origin) => {
  expect(mainOrigin(readSettings(options, {}))).toBe(origin);
});
