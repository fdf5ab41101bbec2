import { appRouter } from '$lib/server/router';
import type { AnyProcedure } from '@trpc/server';
import { PROCEDURES, ROUTES, type Call, type Known, type Target } from './calls';
import type { Names } from './holdings';

export type Aim = (names: Names, known: Known) => Target;

interface Endpoint {
  name: string;
  method: string;
  /** Missing for one that calls.ts does not know. */
  call?: Call<Target>;
}

function procedures(): Endpoint[] {
  const found = appRouter._def.procedures as unknown as Record<string, AnyProcedure>;
  const known = PROCEDURES as Record<string, Record<string, Call<unknown>>>;
  return Object.entries(found).map(([name, { _def }]) => {
    const [router = '', procedure = ''] = name.split('.');
    const method = _def.type === 'query' ? 'GET' : 'POST';
    const [roles, ...inputs] = known[router]?.[procedure] ?? [];
    const aims = (inputs.length > 0 ? inputs : [() => null]).map((input): Aim => (names, known) => {
      const json = JSON.stringify(input(names, known));
      return method === 'GET'
        ? { path: `/api/trpc/${name}?input=${encodeURIComponent(json)}` }
        : { path: `/api/trpc/${name}`, body: new Blob([json], { type: 'application/json' }) };
    });
    return { name, method, call: roles && [roles, ...aims] };
  });
}

/** A page without server code holds no data, and gets all of it through the procedures. */
function routes(): Endpoint[] {
  const modules = import.meta.glob<object>(
    ['/src/routes/**/+server.ts', '/src/routes/**/+*.server.ts', '!/src/routes/api/trpc/**'],
    { eager: true },
  );
  const methodOf: Record<string, string> = { load: 'GET', actions: 'POST', fallback: 'ANY' };
  return Object.entries(modules).flatMap(([file, exported]) =>
    Object.keys(exported).flatMap((key) => {
      const method = /^[A-Z]+$/.test(key) ? key : methodOf[key];
      const name = `${method} ${file.replace(/^\/src\/routes|\/[^/]+$/g, '')}`;
      return method ? [{ name, method, call: ROUTES[name] }] : [];
    }),
  );
}

/** Found from the router and the routes folder, so that a new one cannot be left out. */
export const ENDPOINTS = [...procedures(), ...routes()];
