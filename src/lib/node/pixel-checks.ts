import { fileError } from '$lib/core/image-set/paths';
import { isInputError } from '$lib/core/input-error';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { workerScript } from './package-root';
import type { Png } from './png';
import { checkPixels, type PngPixels } from './png-pixels';

/** A batch is full at either of these, so a small set never starts a thread. */
const BATCH = { packedBytes: 500_000, pixels: 16_000_000 };

export interface PixelCheck extends PngPixels {
  path: string;
}

type Damage = { path: string; cause: string } | null;

export async function firstDamaged(batch: PixelCheck[]): Promise<Damage> {
  for (const image of batch) {
    try {
      await checkPixels(image);
    } catch (error) {
      if (isInputError(error)) return { path: image.path, cause: error.message };
      throw error;
    }
  }
  return null;
}

function refuse(damage: Damage): void {
  if (damage) throw fileError(damage.path, damage.cause);
}

/** Checks a set's pixels on a second thread, because a movie's unpack to gigabytes. */
export class PixelChecks {
  private worker: Worker | undefined;
  private running: Promise<Damage> = Promise.resolve(null);
  private batch: PixelCheck[] = [];
  private size = { packedBytes: 0, pixels: 0 };

  /** Throws if an earlier image has turned out to be damaged. */
  async add(
    path: string,
    { width, height, bitsPerPixel, interlaced, pixelData }: Png,
  ): Promise<void> {
    this.batch.push({ path, width, height, bitsPerPixel, interlaced, pixelData });
    this.size.packedBytes += pixelData.length;
    this.size.pixels += width * height;
    if (this.size.packedBytes < BATCH.packedBytes && this.size.pixels < BATCH.pixels) return;

    refuse(await this.running);
    // A small young generation has each batch's bytes collected promptly.
    this.worker ??= new Worker(workerScript('pixel-worker'), {
      resourceLimits: { maxYoungGenerationSizeMb: 1 },
    });
    this.running = once(this.worker, 'message').then(([damage]) => damage);
    // A failure is thrown where it is awaited.
    this.running.catch(() => {});
    this.worker.postMessage(this.batch);
    this.batch = [];
    this.size = { packedBytes: 0, pixels: 0 };
  }

  /** Throws for the first image that is damaged. */
  async finish(): Promise<void> {
    refuse(await this.running);
    refuse(await firstDamaged(this.batch.splice(0)));
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }
}
