import { z } from 'zod';
import { researcherProcedure, router } from '../trpc';
import { findUsableImageSet } from './find';
import { summarise, SUMMARY_COLUMNS } from './rows';

const oneSet = z.object({ imageSetId: z.string().max(100) });

export const imageSetsRouter = router({
  /** The account's own sets, and then the public ones. */
  list: researcherProcedure.query(async ({ ctx }) => {
    const query = {
      where: { withdrawn: false },
      select: SUMMARY_COLUMNS,
      orderBy: { name: 'asc' },
    } as const;
    const own = await ctx.db.imageSet.findMany(query);
    return [...own, ...(await ctx.publicGallery.imageSet.findMany(query))].map(summarise);
  }),

  get: researcherProcedure
    .input(oneSet)
    .query(({ ctx, input }) => findUsableImageSet(ctx, input.imageSetId)),
});
