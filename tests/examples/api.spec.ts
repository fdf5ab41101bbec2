// Runs the examples in the docs, as they stand there, against the built server.
import { readdir, readFile, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { run } from '../support/command';
import { expect, test as base } from '../support/e2e';
import { staircaseLog } from '../support/logs';

const test = base.extend<{ example: (language: string, program: string) => Promise<string[]> }>({
  async example({ server, account }, use, { outputDir }) {
    const participant = await account.api.participants.create.mutate({ username: 'P01' });
    const ipad = await server.device(account);
    await ipad.api.sync.uploadLog.mutate({
      sourceId: crypto.randomUUID(),
      participant,
      text: staircaseLog(),
    });
    const [log] = (await account.api.logs.list.query({})).logs;
    const { token } = await account.api.integrations.createToken.mutate({ name: 'Examples' });
    const env = {
      PSYPAD_URL: server.url,
      PSYPAD_TOKEN: token,
      LOG_ID: log.id,
      no_proxy: '127.0.0.1',
    };

    await use(async (language, program) => {
      const docs = await readFile('docs/integrations.md', 'utf8');
      const script = docs.split(`\`\`\`${language}\n`)[1].split('```')[0];
      await mkdir(outputDir, { recursive: true });
      await writeFile(join(outputDir, 'example'), script);
      const { code, stdout, stderr } = await run(program, ['example'], { cwd: outputDir, env });
      expect(code, stderr).toBe(0);
      return stdout
        .trim()
        .split('\n')
        .map((line) => line.trim().replace(/\s+/g, ' '));
    });
  },
});

test('R gives the share correct at each level', async ({ example }) => {
  expect(await example('r', 'Rscript')).toEqual([
    'level correct',
    '1 50 0',
    '2 54 0',
    '3 56 1',
    '4 58 1',
  ]);
});

test('Python saves every log', async ({ example }, { outputDir }) => {
  expect(await example('python', 'python3')).toEqual(['P01 Contrast 2023-11-14T22:13:20.000Z']);
  const saved = (await readdir(outputDir)).find((name) => name.endsWith('.log'))!;
  expect(await readFile(join(outputDir, saved), 'utf8')).toBe(staircaseLog());
});

test('awk lists the reversals', async ({ example }) => {
  expect(await example('sh', 'sh')).toEqual(['58', '54', '56', '54']);
});
