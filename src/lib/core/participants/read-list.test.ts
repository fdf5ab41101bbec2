import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isInputError } from '../input-error';
import { LARGEST_LIST_BYTES, readParticipantFile, readParticipantList } from './read-list';

const NAMES = ['P01', 'Zoë', '007'];
const TABLE = 'Age,Username,Notes\n71,P01,"left eye, amblyopic"\n68,Zoë,"two\nlines"\n70,007,\n';

test.each([
  ['one on each line', 'P01\nZoë\n007'],
  ['spaces, empty rows and a repeat', '\n P01\u00a0\r\n\r\nZoë\u200b\rp01\n007\n'],
  ['all on one line', 'P01, Zoë, 007'],
  ['a row pasted from a spreadsheet', 'P01\tZoë\t007\n'],
  ['empty columns around them', ';P01;;\n;Zoë;;\n;;;\n;007;;'],
  ['a header', 'Participant ID\n"P01"\nZoë\n="007"'],
  ['a title that reads like a header', 'Participants\n\nUsername\nP01\nZoë\n007'],
  ['several columns', TABLE],
  ['a title above several columns', `Participants,,\nSpring 2025\n${TABLE}`],
  ['semicolons', 'sep=;\nName;USER NAME\nA, B;P01\nC;Zoë\nD;007'],
  ['a group that reads like a header', 'ID,Group\nP01,participant\nZoë,control\n007,patient'],
  ['a total', `${TABLE}209,Total,`],
  ['a header on each page', 'id\tage\nP01\t1\nid\tage\nZoë\t2\n007\t3'],
])('a list with %s gives the same names', (_, text) => {
  expect(readParticipantList(text).usernames).toEqual(NAMES);
});

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TABLE}`)],
  ['UTF-16', Buffer.from(`\ufeff${TABLE}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(TABLE, 'utf16le').swap16()],
  ['a Windows code page', Buffer.from(TABLE, 'latin1')],
])('a file in %s gives the same names', (_, bytes) => {
  expect(readParticipantFile(bytes).usernames).toEqual(NAMES);
});

test('what was guessed or left out is said', () => {
  const { notes } = readParticipantFile(Buffer.from('Spring\nid\nZoë\nzoë', 'latin1'));
  expect(notes.join('\n')).toMatch(/headed "id".*title.*"Spring".*more than once.*not Unicode/s);
});

test('under a lone header, a comma is part of a name', () => {
  expect(readParticipantList('Name\nLee, A\n"Lee, B"').usernames).toEqual(['Lee, A', 'Lee, B']);
});

test.each([
  ['P01,71\nP02,68', 'Row 1 has several columns ("P01", "71"), and none is headed "Username"'],
  ['P01,patient\nP02,control', 'none is headed'],
  ['Username,Age\nP01,71\n,68', 'Row 3: The username is empty'],
  ['Username,Age\nLee, A,71', 'Row 2 has more columns than the header'],
  ['P01\n\nAdmin', 'Row 3: The username "Admin" opens'],
  ['id\n1.23457E+11', 'a number that a spreadsheet has shortened'],
  ['P01\n"P02\nP03', 'Row 2 has a quotation mark that is never closed'],
  ['Username\n', 'no usernames'],
  ['PK\x03\x04\x14\0\x06\0', 'Save it as "CSV UTF-8"'],
])('%j is refused with its cause', (text, cause) => {
  expect(() => readParticipantFile(Buffer.from(text))).toThrow(cause);
});

test('a list past a limit names the limit', () => {
  const many = Array.from({ length: 2001 }, (_, index) => `P${index}`).join('\n');
  expect(() => readParticipantList(many)).toThrow('limit of 2,000 participants');
  expect(() => readParticipantFile(new Uint8Array(LARGEST_LIST_BYTES + 1))).toThrow('2.0 MB');
});

test('a damaged file ends in names or in a clear error', () => {
  const changes = fc.array(fc.tuple(fc.nat(TABLE.length), fc.nat(255)), { maxLength: 8 });
  const property = fc.property(changes, fc.nat(TABLE.length), (edits, cut) => {
    const bytes = Buffer.from(TABLE);
    for (const [index, value] of edits) bytes[index] = value;
    let names: string[];
    try {
      names = readParticipantFile(bytes.subarray(0, bytes.length - cut)).usernames;
    } catch (thrown) {
      return isInputError(thrown);
    }
    return names.length > 0 && names.every((name) => /^\S(.*\S)?$/.test(name));
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
