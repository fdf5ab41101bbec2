import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readImageSet } from './image-set';

interface Expected {
  levels?: Record<string, Record<string, number>>;
  extras?: string[];
  warns?: string;
  refused?: string;
}

const FOLDER = 'tests/fixtures/image-sets';
const cases = Object.entries<Expected>(JSON.parse(readFileSync(`${FOLDER}/expected.json`, 'utf8')));

test.each(cases.filter(([, { refused }]) => !refused))('%s is read', async (zip, expected) => {
  const { outline, warnings } = await readImageSet(`${FOLDER}/${zip}`);
  const levels = outline.levels.map(({ name, stimuli }) => [
    name,
    Object.fromEntries(stimuli.map((stimulus) => [stimulus.name, stimulus.frameCount])),
  ]);
  expect(Object.fromEntries(levels)).toEqual(expected.levels);
  expect(outline.extras).toEqual(expected.extras);
  if (expected.warns) expect(warnings.join('\n')).toContain(expected.warns);
  else expect(warnings).toEqual([]);
});

test.each(cases.filter(([, { refused }]) => refused))('%s is refused', async (zip, { refused }) => {
  await expect(readImageSet(`${FOLDER}/${zip}`)).rejects.toThrow(new RegExp(refused!));
});

test('one set has one hash, however it was zipped', async () => {
  const zips = ['clean', 'finder-compress', 'windows-backslashes', 'zip64', 'stray-files'];
  const sets = await Promise.all(zips.map((zip) => readImageSet(`${FOLDER}/${zip}.zip`)));
  expect(new Set(sets.map(({ hash }) => hash)).size).toBe(1);
});
