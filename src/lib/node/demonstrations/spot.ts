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

const SIZE = 384;
const GROUND = 96;
const PLACES = 8;
const ECCENTRICITY = 170;
const RADIUS = 10;
const LEVELS = levelsFrom(1, 33, 1);

function draw(): SetFile[] {
  const spots = stimuliOf(LEVELS, 1, PLACES).map(({ level, variant, path }) => {
    const angle = (2 * Math.PI * variant) / PLACES;
    return new Picture(SIZE, GROUND)
      .disc(ECCENTRICITY * Math.cos(angle), ECCENTRICITY * Math.sin(angle), RADIUS, GROUND + level)
      .toFile(`${path}.png`, { clearGround: true });
  });
  const cross = new Picture(32, GROUND).rectangle(-16, -2, 32, 4, 0).rectangle(-2, -16, 4, 32, 0);
  return [cross.toFile('background.png'), ...spots];
}

export const spot: Demonstration = {
  key: 'spot',
  imageSetName: 'Spots around a fixation cross',
  draw,
  options: {
    name: 'Spot detection',
    title: 'Keep looking at the cross. Whenever a spot flashes near it, touch the screen anywhere.',
    configuration_description:
      'One button, as in perimetry: a touch means seen, and a time-out means missed. A spot flashes ' +
      `for 0.2 s at one of ${PLACES} places around a fixation cross. A level is how many grey ` +
      `levels it stands above the background of ${GROUND}. ${UNCALIBRATED}`,
    background_colour: '#606060',
    ...staircase(LEVELS, 29, 1, [4, 2, 2, 1, 1, 1]),
    hits_to_finish: 3,
    // The button appears with the spot, so one that could be seen would give every trial away.
    ...buttons(['', 0, 64, 1024, 704]),
    button1_bg: '#00000000',
    infinite_presentation_time: 0,
    finite_presentation_time: 0.2,
    infinite_response_window: 0,
    finite_response_window: 1.3,
    time_between_question_mean: 1.2,
    time_between_question_plusminus: 0.6,
  },
};
