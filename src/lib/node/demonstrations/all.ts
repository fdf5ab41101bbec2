import { compareStrings } from '$lib/core/image-set/level-names';
import { writePack, type WrittenPack } from '../pack-file';
import type { Demonstration } from './demonstration';
import { dotMotion } from './dot-motion';
import { gabor } from './gabor';
import { glass } from './glass';
import { greyFields } from './grey-fields';
import { landolt } from './landolt';
import { spot } from './spot';

/** In the gallery's order. The first is the one that a newcomer takes, so it is ready first. */
export const DEMONSTRATIONS: Demonstration[] = [gabor, glass, dotMotion, landolt, spot, greyFields];

export interface DrawingOrder {
  key: string;
  packPath: string;
}

export function drawPack({ key, packPath }: DrawingOrder): Promise<WrittenPack> {
  const files = DEMONSTRATIONS.find((demonstration) => demonstration.key === key)?.draw();
  if (!files) throw new Error(`There is no demonstration ${key}`);
  return writePack(
    files.sort((a, b) => compareStrings(a.path, b.path)),
    packPath,
  );
}
