import JSZip from 'jszip';
import { makePng } from './png';

/** A zip's files, by their paths. */
export type Files = Record<string, Uint8Array | string>;

export function makeZip(files: Files): Promise<Buffer> {
  const zip = new JSZip();
  for (const [path, bytes] of Object.entries(files)) zip.file(path, bytes);
  return zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}

/** At each level, `1_001.png` is red and `2_001.png` is blue. */
export function stills(levels: (string | number)[], size = 64): Files {
  const [red, blue] = [makePng([255, 0, 0], size), makePng([0, 0, 255], size)];
  return Object.fromEntries(
    levels.flatMap((level) => [
      [`${level}/1_001.png`, red],
      [`${level}/2_001.png`, blue],
    ]),
  );
}

/** At each level, the movie `1_001` is red and `2_001` is blue. Green counts the frames from 1. */
export function movies(levels: (string | number)[], frames = 4, size = 64): Files {
  const files: Files = {};
  for (let frame = 1; frame <= frames; frame++) {
    const name = `${String(frame).padStart(3, '0')}.png`;
    const [red, blue] = [makePng([255, frame, 0], size), makePng([0, frame, 255], size)];
    for (const level of levels) {
      files[`${level}/1_001/${name}`] = red;
      files[`${level}/2_001/${name}`] = blue;
    }
  }
  return files;
}

interface Uploaded {
  id: string;
  name: string;
  packHash: string;
  packBytes: number;
}

/** Imports a set into a running server. `cookie` is a signed-in researcher's Cookie header. */
export async function uploadImageSet(
  { origin, cookie }: { origin: string; cookie: string },
  set: Files | Uint8Array,
  name = 'Test images',
): Promise<Uploaded> {
  const response = await fetch(`${origin}/api/image-sets?name=${encodeURIComponent(name)}`, {
    method: 'POST',
    headers: { origin, cookie, 'content-type': 'application/zip' },
    body: new Uint8Array(set instanceof Uint8Array ? set : await makeZip(set)),
  });
  if (!response.ok) throw new Error(`Import failed (${response.status}): ${await response.text()}`);
  return response.json();
}
