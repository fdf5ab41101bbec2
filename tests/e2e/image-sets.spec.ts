import type { Locator, Page } from '@playwright/test';
import JSZip from 'jszip';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/e2e';
import { button, heading } from '../support/ipad';
import { makePng, makeWav } from '../support/png';
import { makeZip, movies, stills, type Files } from '../support/zip';

async function chooseZip(page: Page, files: Files, name = 'Dots.zip') {
  const file = { name, mimeType: 'application/zip', buffer: await makeZip(files) };
  await page.getByLabel('Zip file').setInputFiles(file);
}

function expectColour(holder: Locator, colour: number[]) {
  const corner = () =>
    holder
      .locator('canvas')
      .evaluate((canvas: HTMLCanvasElement) => [
        ...canvas.getContext('2d')!.getImageData(0, 0, 1, 1).data.subarray(0, 3),
      ]);
  return expect.poll(corner).toEqual(colour);
}

test('a set is imported, browsed, renamed, downloaded, replaced and deleted', async ({
  page,
  researcher,
}) => {
  const dialog = page.getByRole('dialog');
  const set = { ...movies([5, 10]), 'Background.png': makePng(90), 'on.wav': makeWav() };

  await page.goto('/admin/image-sets');
  await expect(page.getByText('You have no image sets yet')).toBeVisible();
  await button(page, 'Import Image Set').click();
  await chooseZip(page, { ...set, '5/face.png': makePng() });
  await page.getByRole('textbox', { name: 'Name' }).fill('<i>Dots</i>');
  await button(dialog, 'Import').click();
  await expect(dialog.getByRole('alert')).toContainText('"5/face.png" has no button prefix');
  await chooseZip(page, { ...set, '<b>notes.txt': '' });
  await button(dialog, 'Import').click();
  await expect(heading(page, '<i>Dots</i>')).toBeVisible();
  await expect(page.getByText('"<b>notes.txt" was left out')).toBeVisible();
  await page.evaluate(() => {
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      return play.call(this).then(() => void (document.title = `Played ${this.duration} s`));
    };
  });
  await button(page, 'Play on.wav').click();
  await expect(page).toHaveTitle('Played 0.05 s');

  const levels = page.getByRole('list', { name: 'Levels' }).getByRole('button');
  await expect(levels).toHaveText([/5\s+2 movies/, /10\s+2 movies/]);
  await expectColour(levels.first(), [255, 1, 0]);
  await levels.first().click();
  await dialog.getByRole('button', { name: '2_001' }).click();
  const movie = dialog.getByRole('img', { name: '5/2_001' });
  await dialog.getByLabel('Frame').fill('3');
  await expectColour(movie, [0, 4, 255]);
  await expectAccessible(page);
  await button(dialog, 'Play').click();
  await expect(dialog.getByText('2 of 4')).toBeVisible();
  await button(dialog, 'Close').click();

  await button(page, 'Rename').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('../Höhe "2"');
  await button(dialog, 'Rename').click();
  await expect(heading(page, '../Höhe "2"')).toBeVisible();
  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download zip' }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toMatch(/^_+Höhe _2_\.zip$/);
  const zip = await JSZip.loadAsync(await readFile(await download.path()), { checkCRC32: true });
  expect(Object.keys(zip.files)).toHaveLength(Object.keys(set).length);
  expect(await zip.file('10/2_001/003.png')!.async('nodebuffer')).toEqual(makePng([0, 3, 255], 64));

  const { id: configurationId } = await researcher.api.configurations.create.mutate({
    imageSetId: page.url().split('/').at(-1)!,
    options: { name: 'Motion', num_buttons: 2, questions_per_folder: '10:1' },
  });
  await page.reload();
  await button(page, 'Replace images').click();
  await chooseZip(page, stills([5]));
  await button(dialog, 'Replace').click();
  await expect(dialog.getByRole('alert')).toContainText('"Motion" in the gallery');
  await chooseZip(page, stills([10]));
  await button(dialog, 'Replace').click();
  await expect(levels).toHaveText([/10\s+2 stills/]);

  await button(page, 'Delete').click();
  await expect(dialog).toContainText('Motion, in your gallery');
  await expect(dialog.getByRole('button', { name: 'Delete' })).toBeDisabled();
  await researcher.api.configurations.delete.mutate({ configurationId });
  await page.reload();
  await button(page, 'Delete').click();
  await button(dialog, 'Delete').click();
  await expect(page.getByText('You have no image sets yet')).toBeVisible();
});

test('an upload shows its progress and can be cancelled, and a folder needs no zipping', async ({
  page,
  researcher,
}, info) => {
  for (const [path, bytes] of Object.entries({ ...stills(['low', 'höher']), '.DS_Store': '' })) {
    const file = info.outputPath('My set', path);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, bytes);
  }
  await page.goto('/admin/image-sets');
  await button(page, 'Import Image Set').click();
  await page.getByRole('radio', { name: 'A folder' }).check();
  await page.getByLabel('Folder of levels').setInputFiles(info.outputPath('My set'));

  // A route that never answers holds the upload open.
  await page.route('**/api/image-sets?*', () => {});
  const sending = page.waitForRequest('**/api/image-sets?*');
  await button(page, 'Import').click();
  await sending;
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Cancel upload').click();
  await expect(page.getByRole('alert')).toHaveText('The upload was cancelled.');
  await page.unrouteAll();

  await button(page, 'Import').click();
  await expect(heading(page, 'My set')).toBeVisible();
  expect(await researcher.api.imageSets.list.query()).toMatchObject([
    { levelCount: 2, stillCount: 4, warnings: [] },
  ]);
});
