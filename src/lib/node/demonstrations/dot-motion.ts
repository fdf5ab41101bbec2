import { countTo } from '$lib/core/lists';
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

const SIZE = 384;
const GROUND = 48;
const DOTS = 100;
const DOT_RADIUS = 2.5;
const FIELD_RADIUS = SIZE / 2 - 4;
const STEP = 6;
const FRAMES = 12;
const LEFT = 1;
const LEVELS = levelsFrom(0, 80, 4);

interface Dot {
  x: number;
  y: number;
}

/** One that leaves the field comes back on the far side, which keeps their density even. */
function moved({ x, y }: Dot, angle: number): Dot {
  const [dx, dy] = [STEP * Math.cos(angle), STEP * Math.sin(angle)];
  const inside = Math.hypot(x + dx, y + dy) <= FIELD_RADIUS;
  return inside ? { x: x + dx, y: y + dy } : { x: -x, y: -y };
}

function draw(): SetFile[] {
  const random = xorshift(0xd075);
  return stimuliOf(LEVELS, 2, 3).flatMap(({ level, button, path }) => {
    let dots = countTo(DOTS).map(() => pointInCircle(FIELD_RADIUS, random));
    return countTo(FRAMES).map((frame) => {
      const picture = new Picture(SIZE, GROUND);
      for (const { x, y } of dots) picture.disc(x, y, DOT_RADIUS, 255);
      // The signal dots are chosen afresh for each step, so that following one dot does not help.
      dots = dots
        .map((dot) => ({ dot, lot: random() }))
        .sort((a, b) => a.lot - b.lot)
        .map(({ dot }, rank) => {
          const coherent = button === LEFT ? Math.PI : 0;
          return moved(dot, rank < (DOTS * level) / 100 ? coherent : 2 * Math.PI * random());
        });
      return picture.toFile(`${path}/${String(frame).padStart(2, '0')}.png`);
    });
  });
}

export const dotMotion: Demonstration = {
  key: 'dot-motion',
  imageSetName: 'Global dot motion',
  draw,
  options: {
    name: 'Global dot motion',
    title: 'Do the dots drift to the left or to the right? If you cannot tell, guess.',
    configuration_description:
      `Motion coherence, as movies of 0.4 s. At each step some of ${DOTS} dots move the same way, ` +
      `and the rest at random. A level is the percentage that move together. ${UNCALIBRATED}`,
    background_colour: '#303030',
    ...staircase(LEVELS, 64, 3, [16, 8, 8, 4, 4, 4]),
    ...buttonPair('Left', 'Right'),
    animation_frame_rate: 2,
    time_between_question_mean: 0.5,
  },
};
