import { describe, expect, test } from 'vitest';
import { isClutter, layOut, pathInZip } from './layout';

/** A name that ends in `/` is a folder. */
function read(...names: string[]) {
  const contents = names.map((name) => ({ path: pathInZip(name), isFolder: name.endsWith('/') }));
  const { files, warnings } = layOut(contents.filter(({ path }) => !isClutter(path)));
  return { paths: files.map(({ path }) => path), warnings };
}

const inside = (top: string, paths: string[]) => paths.map((path) => top + path);

describe.each([
  ['stills', ['10/1_a.png', '5/2_a.png', 'background.png']],
  ['one level', ['5/1_a.png', '5/2_a.png']],
  ['one still', ['5/1_a.png']],
  ['one movie', ['5/1_a/01.png', '5/1_a/02.png']],
  ['stills and movies', ['5/1_a.png', '5/2_a/01.png', 'on.wav']],
])('%s', (_, paths) => {
  test.each(['', 'set/', 'a/b/c/d/set/', './', '/home/me/set/', '../set/', 'C:\\set\\'])(
    'read the same inside %j',
    (top) => expect(read(...inside(top, paths))).toEqual({ paths, warnings: [] }),
  );
});

test('a top folder is removed where both readings are valid, with a warning', () => {
  const { paths, warnings } = read('set/1_low/1_a.png', 'set/2_high/1_a.png');
  expect(paths).toEqual(['1_low/1_a.png', '2_high/1_a.png']);
  expect(warnings).toEqual([expect.stringMatching(/"set".*both readings are valid.*removed/)]);
});

test('but it stays where removing it would lose the background', () => {
  const { paths, warnings } = read('background.png', '5/1_a/1_01.png');
  expect(paths).toEqual(['5/1_a/1_01.png', 'background.png']);
  expect(warnings).toEqual([expect.stringContaining('kept as a level')]);
});

test('stray files beside the top folder do not stop its removal', () => {
  const { paths, warnings } = read('README.txt', 'code/make.m', 'set/5/1_a.png');
  expect(paths).toEqual(['5/1_a.png']);
  expect(warnings.join()).toMatch(/README\.txt.*code\/make\.m/);
});

test('clutter goes in silence, in any letter case and at any depth', () => {
  const clutter = [
    '__MACOSX/5/._1_a.png',
    '5/.DS_Store',
    '.git/x/1_a.png',
    '5/thumbs.DB',
    'Desktop.ini',
  ];
  expect(read('5/1_a.png', ...clutter)).toEqual({ paths: ['5/1_a.png'], warnings: [] });
});

test.each(['1_a.png', '5/1_a.jpg', '5/on.wav', '5/1_a/deep/01.png', '../1_a.png', '5/../1_a.png'])(
  '%s is left out, with a warning',
  (stray) => {
    expect(read('10/1_a.png', '5/1_a.png', stray)).toEqual({
      paths: ['10/1_a.png', '5/1_a.png'],
      warnings: [expect.stringContaining(`"${stray}" was left out`)],
    });
  },
);

test('a great many strays are counted rather than named', () => {
  const strays = Array.from({ length: 500 }, (_, n) => `5/${n}.mat`);
  const { warnings } = read('5/1_a.png', ...strays);
  expect(warnings.slice(20)).toEqual(['Also left out: 480 more stray files.']);
});

test('empty levels and movies are left out, with a warning', () => {
  expect(read('5/', '5/1_a.png', '5/2_a/', '10/', '10/.DS_Store')).toEqual({
    paths: ['5/1_a.png'],
    warnings: ['Left out 2 empty folders: "10", "5/2_a".'],
  });
});

test('optional files match in any letter case', () => {
  const { paths } = read('5/1_a.png', 'SecondaryImage4.PNG', 'Timeout.WAV', 'BUTTON1.png');
  expect(paths).toEqual(['5/1_a.png', 'button1.png', 'secondaryimage4.png', 'timeout.wav']);
});

test('names become NFC, and are ordered by code point', () => {
  const { paths } = read('😀/1_a.png', 'ｚ/1_a.png', 'ho\u0308her/1_a.png', 'Z/1_a.png');
  expect(paths).toEqual(['Z/1_a.png', 'h\u00f6her/1_a.png', 'ｚ/1_a.png', '😀/1_a.png']);
});

test('frames that numeric order would play otherwise get one warning, naming a frame', () => {
  const frames = ['f1.png', 'f2.png', 'f10.png'];
  const { paths, warnings } = read(...inside('5/1_a/', frames), ...inside('5/2_a/', frames));
  expect(paths.slice(0, 3)).toEqual(inside('5/1_a/', ['f1.png', 'f10.png', 'f2.png']));
  expect(warnings).toEqual([
    expect.stringContaining('"5/1_a/f10.png" comes before "5/1_a/f2.png", and likewise in 1 other'),
  ]);
  expect(read('5/1_2.png', '5/1_10.png', '5/2_a/9.png', '5/2_b/10.png').warnings).toEqual([]);
});

test.each([
  [['5/1_a.png', '5/1_a.png'], '"5/1_a.png" is in the zip twice'],
  [['5/1_a.png', '5\\1_a.png'], '"5/1_a.png" is in the zip twice'],
  [['\u00f6/1_a.png', 'o\u0308/1_a.png'], '"ö/1_a.png" is in the zip twice'],
  [['5/1_a.png', 'title.png', 'Title.PNG'], '"title.png" is in the zip twice'],
  [['5/1_a.png', '5/1_a.png/01.png'], 'same name as a file'],
  [['5/1_a.png', '5/b.png'], '"5/b.png" has no button prefix'],
  [['set/5/1_a.png', 'set/5/0_a.png'], '"set/5/0_a.png" has no button prefix'],
  [['set/5/1_a/01.png', 'set/5/b/01.png'], '"set/5/b/01.png" is in a movie folder with no button'],
  [['set/1_a.png', 'set/5/1_a/1.png', 'set/5/1_a/2.png', 'set/5/b/1.png'], '"set/5/b/1.png"'],
  [['1_a.png', 'background.png'], 'no level folder'],
  [['5/', '5/1_a.jpg'], 'no level folder'],
  [[], 'no level folder'],
])('%j is refused', (names, message) => {
  expect(() => read(...names)).toThrow(message);
});
