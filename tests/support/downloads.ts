import type { Locator } from '@playwright/test';
import { readFile } from 'node:fs/promises';

/** Presses a link or a button, and gives the file that the browser saves. */
export async function downloaded(control: Locator): Promise<Buffer> {
  const [download] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  return readFile(await download.path());
}
