import { router } from '../trpc';

export const configurationsRouter = router({});
