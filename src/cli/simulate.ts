import { requireRunnable } from '$lib/core/config/check';
import { STAGE } from '$lib/core/config/config';
import { parseConfigJson } from '$lib/core/config/parse';
import { describeProblem } from '$lib/core/config/problem';
import { decodeText } from '$lib/core/decode-text';
import { scripted, simulate } from '$lib/core/timeline/simulate';
import { readImageSet } from '$lib/node/image-set';
import { randomInt } from 'node:crypto';
import { about, readWith } from './files';

const PIXEL_RATIO = 2;

export async function simulateCommand(
  configFile: string,
  zip: string,
  options: { answers?: string },
): Promise<void> {
  const respond = await about('--answers', () => scripted(options.answers ?? ''));
  const raw = await readWith(configFile, (bytes) => parseConfigJson(decodeText(bytes)));
  const { outline: set, hash } = await about(zip, () => readImageSet(zip));
  const { config, warnings } = await about(configFile, () => requireRunnable(raw, set));

  const device = {
    refreshHz: 60,
    widthPx: STAGE.width * PIXEL_RATIO,
    heightPx: STAGE.height * PIXEL_RATIO,
    pixelRatio: PIXEL_RATIO,
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    appVersion: __APP_VERSION__,
    imageSetHash: hash,
  };
  const opening = { config, set, seed: config.seed ?? randomInt(2 ** 32), device };
  // From a whole second, so that the summary's duration is the same on every run.
  const epochMs = Math.floor(Date.now() / 1000) * 1000;
  process.stdout.write(await about('--answers', () => simulate(opening, respond, epochMs)));
  for (const warning of warnings) console.error(`Warning: ${describeProblem(warning)}`);
}
