import { countTo } from '$lib/core/lists';
import type { SetFile } from '../pack-file';
import {
  buttonPair,
  levelsFrom,
  staircase,
  stimuliOf,
  UNCALIBRATED,
  xorshift,
  type Demonstration,
} from './demonstration';
import { Picture } from './picture';

const SIZE = 384;
const GREY = 128;
const PERIOD = 32;
const SIGMA = 54;
const PHASES = 4;
const VERTICAL = 1;
const LEVELS = levelsFrom(-60, -10, 2);

/** Corner marks around the patch, which say where to look without masking it. */
function background(): SetFile {
  const [edge, length, grey] = [SIZE / 2 + 8, 24, 96];
  const picture = new Picture(2 * edge, GREY);
  for (const line of [-edge, edge - 2]) {
    for (const start of [-edge, edge - length]) {
      picture.rectangle(start, line, length, 2, grey).rectangle(line, start, 2, length, grey);
    }
  }
  return picture.toFile('background.png');
}

function draw(): SetFile[] {
  const random = xorshift(0x6ab0125);
  const half = SIZE / 2;
  const positions = countTo(SIZE).map((n) => n - 0.5 - half);
  const envelope = Float64Array.from(positions, (at) => Math.exp(-(at ** 2) / (2 * SIGMA ** 2)));

  const patches = stimuliOf(LEVELS, 2, PHASES).map(({ level, button, variant, path }) => {
    const amplitude = GREY * 10 ** (level / 20);
    const stripes = envelope.map(
      (weight, n) => amplitude * weight * Math.sin(2 * Math.PI * (n / PERIOD + variant / PHASES)),
    );
    const [across, down] = button === VERTICAL ? [stripes, envelope] : [envelope, stripes];
    // Thresholds are under one grey level. Noise added before rounding makes the mean come out right.
    return new Picture(SIZE, GREY)
      .paint([-half, -half, half, half], (x, y) => {
        const swing = (across[(x + half) | 0] ?? 0) * (down[(y + half) | 0] ?? 0);
        return GREY + swing + random() - 0.5;
      })
      .toFile(`${path}.png`);
  });
  return [background(), ...patches];
}

export const gabor: Demonstration = {
  key: 'gabor',
  imageSetName: 'Gabor patches',
  draw,
  options: {
    name: 'Gabor contrast sensitivity',
    title: 'Are the stripes vertical or horizontal? They get fainter. If you cannot tell, guess.',
    configuration_description:
      'Finds the faintest stripes that you can see, in about a minute. A level is contrast in dB: ' +
      '-20 is 10%, -40 is 1% and -60 is 0.1%, so a lower threshold is better. On an iPad at 40 cm ' +
      `the stripes are about 2.3 cycles per degree. ${UNCALIBRATED}`,
    background_colour: '#808080',
    ...staircase(LEVELS, -20, 3, [8, 4, 4, 2, 2, 2]),
    ...buttonPair('Vertical', 'Horizontal'),
    infinite_presentation_time: 0,
    finite_presentation_time: 0.5,
    time_between_question_mean: 0.4,
  },
};
