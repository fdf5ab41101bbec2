import { router } from '../trpc';

export const submissionsRouter = router({});
