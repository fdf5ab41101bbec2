import { api, type Outputs } from '$lib/admin/api';

type Integrations = Outputs['integrations'];

export async function load(): Promise<
  Integrations['listDestinations'] & { tokens: Integrations['listTokens'] }
> {
  const [tokens, destinations] = await Promise.all([
    api.integrations.listTokens.query(),
    api.integrations.listDestinations.query(),
  ]);
  return { tokens, ...destinations };
}
