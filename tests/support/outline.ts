import { compareStrings } from '$lib/core/image-set/level-names';
import { correctButtonOf, type ExtraName, type ImageSetOutline } from '$lib/core/image-set/outline';

/** An image set with no pixels, from paths such as `50/1_a.png`, or `50/1_a` for a movie. */
export function outlineOf(
  paths: string[],
  { extras = [] as ExtraName[], movieFrames = 4 } = {},
): ImageSetOutline {
  const split = paths.map((path) => path.split('/') as [string, string]);
  const levels = [...new Set(split.map(([level]) => level))].sort(compareStrings).map((name) => ({
    name,
    stimuli: split
      .filter(([level]) => level === name)
      .map(([, stimulus]) => stimulus)
      .sort(compareStrings)
      .map((stimulus) => {
        const still = stimulus.endsWith('.png');
        return {
          name: stimulus,
          kind: still ? ('still' as const) : ('movie' as const),
          correctButton: correctButtonOf(stimulus)!,
          frameCount: still ? 1 : movieFrames,
          width: 64,
          height: 64,
        };
      }),
  }));
  return { levels, extras };
}

/** A set with a still for button 1 and one for button 2 at each level. */
export function twoButtonSet(levels: (string | number)[]): ImageSetOutline {
  return outlineOf(levels.flatMap((level) => [`${level}/1_a.png`, `${level}/2_a.png`]));
}

export function range(from: number, to: number, step = 1): number[] {
  return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => from + i * step);
}
