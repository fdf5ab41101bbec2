import { z } from 'zod';
import { researcherProcedure, router } from '../trpc';
import { id } from './filter';
import { getLog, listLogs, logPageInput } from './list';

export const logsRouter = router({
  list: researcherProcedure.input(logPageInput).query(({ ctx, input }) => listLogs(ctx.db, input)),

  get: researcherProcedure
    .input(z.object({ logId: id }))
    .query(({ ctx, input }) => getLog(ctx.db, input.logId)),
});
