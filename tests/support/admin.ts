// Finding things on the researcher's site, as a researcher would name them.
import type { Locator, Page } from '@playwright/test';
import type { Researcher } from './server';
import { stills, uploadImageSet, type Files } from './zip';

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole('button', { name, exact: true });
}

export function link(within: Page | Locator, name: string): Locator {
  return within.getByRole('link', { name, exact: true });
}

/** The form's control for an option: for a staircase's, one in each row. */
export function option(page: Page, key: string): Locator {
  return page.locator(`[name="${key}"]`);
}

export function card(page: Page, name: string): Locator {
  return page.getByRole('article', { name, exact: true });
}

export function importImages(
  researcher: Researcher,
  name = 'Squares',
  files: Files = stills([0, 2, 4, 6, 8, 10]),
) {
  const site = { origin: researcher.cookie.url, cookie: researcher.headers.cookie! };
  return uploadImageSet(site, files, name);
}

export function fileOf(name: string, content: string | Buffer) {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
}
