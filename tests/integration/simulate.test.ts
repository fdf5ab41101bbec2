import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { psypad } from '../support/command';
import { makePng } from '../support/png';
import { dataOf, nativeCases } from '../support/simulation';
import { temporaryFolder } from '../support/site';
import { makeZip } from '../support/zip';

const [figure3] = nativeCases();

async function files(config: string | Buffer = JSON.stringify(figure3.config)) {
  const folder = await temporaryFolder();
  const paths = [join(folder, 'test.json'), join(folder, 'set.zip')] as const;
  await writeFile(paths[0], config);
  await writeFile(
    paths[1],
    await makeZip(Object.fromEntries(figure3.images.map((path) => [path, makePng()]))),
  );
  return paths;
}

test("prints native's trials, from a configuration that Notepad saved as UTF-16", async () => {
  const config = Buffer.from(`\uFEFF${JSON.stringify(figure3.config, null, 2)}\r\n`, 'utf16le');
  const { code, stdout, stderr } = await psypad(
    'simulate',
    ...(await files(config)),
    '--answers',
    figure3.answers,
  );
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  const native = figure3.lines.filter((line) => line.startsWith('presented_image'));
  expect(dataOf(stdout, 'presented_image').map((image) => `presented_image|${image}`)).toEqual(
    native,
  );
  expect(dataOf(stdout, 'device')[0]).toMatch(/^refresh_hz=60 .* image_set_hash=[\da-f]{64}$/);
});

test.each([
  ['an impossible answer', undefined, 'CT', /^--answers: Answer 2 \(T\) is impossible/],
  [
    'an unknown key',
    JSON.stringify({ ...figure3.config, colour: 1 }),
    'C',
    /test\.json: colour: Unknown key/,
  ],
  [
    'a file that is not JSON',
    'name = test',
    'C',
    /test\.json: The configuration is not valid JSON/,
  ],
])('%s gets one line, exit code 1 and no log', async (_, config, answers, message) => {
  const { code, stdout, stderr } = await psypad(
    'simulate',
    ...(await files(config)),
    '--answers',
    answers,
  );
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)]);
});

test('a missing file is named', async () => {
  expect(await psypad('simulate', 'absent.json', 'set.zip', '--answers', 'C')).toEqual({
    code: 1,
    stdout: '',
    stderr: 'absent.json: There is no such file.\n',
  });
});

test.each([
  [[]],
  [['frobnicate']],
  [['simulate', 'test.json']],
  [['simulate', 'test.json', 'set.zip']],
])('psypad %j is wrong usage', async (args) => {
  expect(await psypad(...args)).toMatchObject({ code: 2, stdout: '' });
});

test('--observer makes a dry run, as text or JSON', async () => {
  const command = ['simulate', ...(await files()), '--observer'];
  expect((await psypad(...command, '55,0.25')).stdout).toMatch(
    /^300 simulated observers\n {2}Trials: \d+ \(/,
  );
  expect(
    JSON.parse((await psypad(...command, '-10,1', '--runs', '20', '--json')).stdout),
  ).toMatchObject({
    observers: 20,
    estimates: [{ name: 'Staircase 0', floor: 1 }],
  });
  expect(await psypad(...command, '55')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^--observer: "55"/),
  });
});
