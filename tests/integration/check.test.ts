import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { psypad } from '../support/command';
import { temporaryFolder } from '../support/site';

const zip = (name: string) => `tests/fixtures/image-sets/${name}.zip`;

async function configFile(options: object, encoding: BufferEncoding = 'utf8') {
  const path = join(await temporaryFolder(), 'test.json');
  await writeFile(path, `\uFEFF${JSON.stringify({ num_buttons: 2, ...options })}`, encoding);
  return path;
}

test("--json gives levels, extras and warnings, the configuration's among them", async () => {
  const config = await configFile({ questions_per_folder: '5:1', button2_x: 240 }, 'utf16le');
  const ran = await psypad('check', zip('stray-files'), '--config', config, '--json');
  const expected = JSON.parse(await readFile('tests/fixtures/image-sets/expected.json', 'utf8'));
  expect(ran).toMatchObject({ code: 0, stderr: '' });
  expect(JSON.parse(ran.stdout)).toEqual({
    levels: expected['stray-files.zip'].levels,
    extras: ['background.png'],
    warnings: ['1_001.pbm', 'notes.txt', 'overlap'].map((text) => expect.stringContaining(text)),
  });
});

test('the result goes to stdout and warnings to stderr', async () => {
  expect(await psypad('check', zip('unpadded-frames'))).toMatchObject({
    code: 0,
    stdout: '1 level\n  48: 2 movies\n',
    stderr: expect.stringMatching(/^Warning: .*frame_10\.png.*\n$/),
  });
});

test('bad input gets one line that names the file and the cause', async () => {
  const config = await configFile({ questions_per_folder: '7:1' });
  const cases: [string[], RegExp][] = [
    [[zip('jpeg-named-png')], /^.*jpeg-named-png.zip: "5\/1_001.png" is a JPEG.*\n$/],
    [[zip('missing')], /^.*missing.zip: There is no such file.\n$/],
    [['tests'], /^tests: This is a folder.*\n$/],
    [[zip('clean'), '--config', config], /^.*test.json: questions_per_folder: .*7.*\n$/],
  ];
  for (const [args, message] of cases) {
    const ran = await psypad('check', '--json', ...args);
    expect(ran).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(message) });
  }
});
