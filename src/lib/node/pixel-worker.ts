// A thread that unpacks images' pixels, while the import reads and writes the next ones.
import { parentPort } from 'node:worker_threads';
import { firstDamaged, type PixelCheck } from './pixel-checks';

parentPort?.on('message', async (batch: PixelCheck[]) => {
  parentPort?.postMessage(await firstDamaged(batch));
});
