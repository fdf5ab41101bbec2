import { router } from '../trpc';

export const imageSetsRouter = router({});
