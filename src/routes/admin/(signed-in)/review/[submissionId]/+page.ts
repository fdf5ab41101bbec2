import { api } from '$lib/admin/api';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ params: { submissionId } }) => ({
  submission: await api.submissions.get.query({ submissionId }),
});
