import { itemAt } from '$lib/core/lists';
import type { SetFile } from '../pack-file';
import { buttons, levelsFrom, staircase, UNCALIBRATED, type Demonstration } from './demonstration';
import { Picture } from './picture';

const SIZE = 480;
const STEP = 15;
const LEVELS = levelsFrom(0, 255, STEP);
const BLOCK = 6;
/** Each digit as five rows of three blocks, an octal figure to a row. */
const DIGITS = [
  0o75557, 0o26227, 0o71747, 0o71717, 0o55711, 0o74717, 0o74757, 0o71111, 0o75757, 0o75717,
];

/** The grey is written in a corner, out of a photometer's way. */
function field(grey: number): SetFile {
  const picture = new Picture(SIZE, grey);
  const corner = 2 * BLOCK - SIZE / 2;
  for (const [place, digit] of [...String(grey)].entries()) {
    for (let block = 0; block < 15; block++) {
      if (((itemAt(DIGITS, Number(digit)) >> (14 - block)) & 1) === 0) continue;
      const [x, y] = [4 * place + (block % 3), Math.floor(block / 3)];
      picture.rectangle(corner + x * BLOCK, corner + y * BLOCK, BLOCK, BLOCK, grey < 128 ? 255 : 0);
    }
  }
  return picture.toFile(`${grey}/1_1.png`);
}

export const greyFields: Demonstration = {
  key: 'grey-fields',
  imageSetName: 'Grey fields',
  draw: () => LEVELS.map(field),
  options: {
    name: 'Grey fields for calibration',
    title: 'Measure the centre of each field with a photometer, then press Next grey.',
    configuration_description:
      `${LEVELS.length} uniform fields, from pixel value 255 down to 0 in steps of ${STEP}, each with ` +
      `its value in a corner. Measure them to find the screen's gamma. ${UNCALIBRATED}`,
    background_colour: '#000000',
    // Every press is right, so the staircase walks down the greys in order and ends at black.
    ...staircase(LEVELS, 255, 1, [STEP, STEP, STEP, STEP]),
    hits_to_finish: 1,
    ...buttons(['Next grey', 794, 676, 210, 72]),
    infinite_response_window: 0,
    finite_response_window: 3600,
  },
};
