import { STAIRCASE } from '$tests/support/configs';
import { expect, test } from 'vitest';
import { LARGEST_CONFIG_BYTES, readConfigFile, writeConfigFile } from './file';
import { parseConfig } from './parse';

const HASH = 'ab'.repeat(32);
const { options } = parseConfig({ ...STAIRCASE, title: 'Größe' });
const text = writeConfigFile(options, HASH);

test.each([
  ['as it was written', Buffer.from(text), false],
  ['with a mark and CRLF', Buffer.from(`\ufeff\r\n${text.replaceAll('\n', '\r\n\r\n')}`), false],
  ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le'), false],
  ['in a Windows code page', Buffer.from(text, 'latin1'), true],
])('a file %s gives back its options and finds its images', (_, bytes, codePageGuessed) => {
  const file = readConfigFile(bytes);
  expect(file).toMatchObject({ packHash: HASH, codePageGuessed });
  expect(parseConfig(file.options).options).toEqual(options);
});

test('a file past the limit names the limit', () => {
  expect(() => readConfigFile(new Uint8Array(LARGEST_CONFIG_BYTES + 1))).toThrow('limit of 500 kB');
});
