// How often a fit's 95% interval holds the true threshold, over seeded simulated observers.
import { coverageOf, mocsDesign, staircaseDesign } from '../support/coverage';

const OBSERVERS = 1000;

const DESIGNS = {
  'MOCS, 7 levels × 5, 2 buttons': mocsDesign(0.5, 5),
  'MOCS, 7 levels × 20, 2 buttons': mocsDesign(0.5, 20),
  'MOCS, 7 levels × 10, 1 button': mocsDesign(0, 10),
  '1 wrong, 2 right, 6 reversals, 2 buttons': staircaseDesign(0.5, 2, 6),
  '1 wrong, 3 right, 12 reversals, 2 buttons': staircaseDesign(0.5, 3, 12),
  '1 wrong, 2 right, 30 reversals, 2 buttons': staircaseDesign(0.5, 2, 30),
  '1 wrong, 2 right, 8 reversals, 4 buttons': staircaseDesign(0.25, 2, 8),
  '1 wrong, 1 right, 12 reversals, 1 button': staircaseDesign(0, 1, 12),
};

console.log(`${OBSERVERS} observers for each design`);
for (const [name, design] of Object.entries(DESIGNS)) {
  const began = performance.now();
  const { trials, percentFitted, percentHeld } = coverageOf(design, OBSERVERS);
  const milliseconds = (performance.now() - began) / OBSERVERS;
  console.log(
    `${name}: ${trials.toFixed(0)} trials, ${percentFitted.toFixed(1)}% gave a threshold, ` +
      `${percentHeld.toFixed(1)}% of those held it, ${milliseconds.toFixed(1)} ms each`,
  );
}
