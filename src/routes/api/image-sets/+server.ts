import { admit } from '$lib/server/access';
import { importImageSet } from '$lib/server/image-sets/import';
import { imageSetName } from '$lib/server/image-sets/names';
import { uploadIn } from '$lib/server/image-sets/upload';
import { route } from '$lib/server/route';
import { json } from '@sveltejs/kit';
import type { RequestHandler } from './$types';

export const POST: RequestHandler = route(async ({ locals, request, url }) => {
  const access = admit(locals.context, 'researcher');
  const name = imageSetName.parse(url.searchParams.get('name'));
  return json(await importImageSet(access, name, uploadIn(request)), { status: 201 });
});
