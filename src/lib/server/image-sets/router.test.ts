import { addImageSet, addPublicImageSet } from '$tests/support/image-sets';
import { createSite } from '$tests/support/site';
import { movies } from '$tests/support/zip';
import { expect, test } from 'vitest';

test("a researcher sees their own sets and the public ones, and nobody else's", async () => {
  const site = await createSite();
  const [ours, theirs] = [await site.researcher(), await site.researcher()];
  const own = await addImageSet(ours, movies([5, 10]), 'Dots');
  await addPublicImageSet(theirs);
  const hidden = await addImageSet(theirs);

  expect(await ours.api.imageSets.list()).toMatchObject([
    { name: 'Dots', isPublic: false, levelCount: 2, movieCount: 4, stillCount: 0 },
    { name: 'Public images', isPublic: true, levelCount: 4, stillCount: 8 },
  ]);
  const { outline } = await ours.api.imageSets.get({ imageSetId: own.id });
  expect(outline.levels.map(({ name }) => name)).toEqual(['10', '5']);
  await expect(ours.api.imageSets.get({ imageSetId: hidden.id })).rejects.toThrow('not found');
});
