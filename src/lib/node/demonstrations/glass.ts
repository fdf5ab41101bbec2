import type { SetFile } from '../pack-file';
import {
  buttonPair,
  levelsFrom,
  pointInCircle,
  staircase,
  stimuliOf,
  UNCALIBRATED,
  xorshift,
  type Demonstration,
} from './demonstration';
import { Picture } from './picture';

const SIZE = 432;
const GROUND = 48;
const PAIRS = 200;
const PAIR_LENGTH = 10;
const DOT_RADIUS = 1.8;
const CONCENTRIC = 1;
const LEVELS = levelsFrom(0, 100, 4);

function draw(): SetFile[] {
  const random = xorshift(0x61a55);
  return stimuliOf(LEVELS, 2, 4).map(({ level, button, path }) => {
    const picture = new Picture(SIZE, GROUND);
    for (let pair = 0; pair < PAIRS; pair++) {
      const { x, y } = pointInCircle(SIZE / 2 - PAIR_LENGTH, random);
      const coherent = Math.atan2(y, x) + (button === CONCENTRIC ? Math.PI / 2 : 0);
      const angle = pair < (PAIRS * level) / 100 ? coherent : Math.PI * random();
      const [dx, dy] = [(Math.cos(angle) * PAIR_LENGTH) / 2, (Math.sin(angle) * PAIR_LENGTH) / 2];
      picture.disc(x - dx, y - dy, DOT_RADIUS, 255).disc(x + dx, y + dy, DOT_RADIUS, 255);
    }
    return picture.toFile(`${path}.png`);
  });
}

export const glass: Demonstration = {
  key: 'glass',
  imageSetName: 'Glass patterns',
  draw,
  options: {
    name: 'Glass patterns',
    title: 'Do the dots form circles (concentric) or spokes (radial)? If you cannot tell, guess.',
    configuration_description:
      `Global form perception. Of ${PAIRS} pairs of dots, some lie along circles or spokes, and the ` +
      `rest at random. A level is the percentage that follow the pattern. ${UNCALIBRATED}`,
    background_colour: '#303030',
    ...staircase(LEVELS, 84, 3, [16, 8, 8, 4, 4, 4]),
    ...buttonPair('Concentric', 'Radial'),
    infinite_presentation_time: 0,
    finite_presentation_time: 0.8,
    time_between_question_mean: 0.5,
  },
};
