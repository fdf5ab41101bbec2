import { expect, test } from 'vitest';
import { decodeFile, decodeText } from './decode-text';

const TEXT = 'name\nZoë’s test\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', utf16(`\uFEFF${TEXT}`)],
  ['big-endian UTF-16', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16 with no mark', utf16(TEXT)],
  ['big-endian UTF-16 with no mark', utf16(TEXT).swap16()],
  ['Windows line ends', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['old Mac line ends', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['decomposed accents', Buffer.from(TEXT.normalize('NFD'))],
  ['Windows-1252', Buffer.from('name\nZo\xeb\x92s test\n', 'latin1')],
])('%s gives the same text', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('a code page is reported as a guess', () => {
  expect(decodeFile(Buffer.from('Zo\xeb', 'latin1'))).toEqual({
    text: 'Zoë',
    codePageGuessed: true,
  });
  expect(decodeFile(Buffer.from('Zoë')).codePageGuessed).toBe(false);
});

test('UTF-8 that is cut inside a character is still UTF-8', () => {
  expect(decodeText(Buffer.from('höher hö').subarray(0, -1))).toBe('höher h');
});

test('one stray byte does not garble the rest of a UTF-8 file', () => {
  const bytes = Buffer.concat([Buffer.from('Größer '), Buffer.from([0xb5]), Buffer.from('m')]);
  expect(decodeFile(bytes)).toEqual({ text: 'Größer \uFFFDm', codePageGuessed: true });
});
