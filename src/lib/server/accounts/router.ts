import { router } from '../trpc';

export const accountsRouter = router({});
