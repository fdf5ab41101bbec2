import { itemAt } from '$lib/core/lists';
import type { SetFile } from '../pack-file';
import {
  buttons,
  levelsFrom,
  staircase,
  stimuliOf,
  UNCALIBRATED,
  type Demonstration,
} from './demonstration';
import { Picture } from './picture';

const SIZE = 176;
const SAMPLES = 8;
const LEVELS = levelsFrom(-3, 15, 1);
/** Which way the gap faces, for each button. */
const DIRECTIONS = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
] as const;

/** The ring is five gaps across, and one gap thick. */
function isInk(x: number, y: number, gap: number, [dx, dy]: readonly [number, number]): boolean {
  const radius = Math.sqrt(x * x + y * y) / gap;
  const inGap = x * dx + y * dy > 0 && Math.abs(x * dy - y * dx) < gap / 2;
  return radius >= 1.5 && radius <= 2.5 && !inGap;
}

function draw(): SetFile[] {
  return stimuliOf(LEVELS, DIRECTIONS.length, 2).map(({ level, button, variant, path }) => {
    const gap = 10 ** (level / 10);
    const direction = itemAt(DIRECTIONS, button - 1);
    // One is centred on a pixel and the other on a corner, because small rings look different so.
    const centre = variant === 1 ? 0.5 : 0;
    const reach = 2.5 * gap + 1;
    return new Picture(SIZE, 255)
      .paint([-reach, -reach, reach, reach], (x, y) => {
        let paper = 0;
        for (let sample = 0; sample < SAMPLES ** 2; sample++) {
          const dx = ((sample % SAMPLES) + 0.5) / SAMPLES - 0.5;
          const dy = (Math.floor(sample / SAMPLES) + 0.5) / SAMPLES - 0.5;
          if (!isInk(x + dx - centre, y + dy - centre, gap, direction)) paper++;
        }
        // Part of a pixel should give that part of its light, on a screen whose gamma is near 2.2.
        return 255 * (paper / SAMPLES ** 2) ** (1 / 2.2);
      })
      .toFile(`${path}.png`);
  });
}

export const landolt: Demonstration = {
  key: 'landolt-c',
  imageSetName: 'Landolt Cs',
  draw,
  options: {
    name: 'Landolt C acuity',
    title:
      "Hold the screen at arm's length. Where is the gap in the ring? If you cannot tell, guess.",
    configuration_description:
      'The smallest gap that you can locate, with four buttons. A level is a tenth of a log unit: ' +
      'the gap is 1 pixel at level 0 and 10 pixels at level 10. Below level 0 the screen limits ' +
      `the result more than your eyes do, so sit further back. ${UNCALIBRATED}`,
    background_colour: '#ffffff',
    ...staircase(LEVELS, 13, 2, [3, 2, 1, 1, 1, 1]),
    ...buttons(
      ['Up', 432, 90, 160, 90],
      ['Right', 732, 339, 160, 90],
      ['Down', 432, 588, 160, 90],
      ['Left', 132, 339, 160, 90],
    ),
    time_between_question_mean: 0.4,
  },
};
