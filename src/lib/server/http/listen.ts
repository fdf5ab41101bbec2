import { InputError } from '$lib/core/input-error';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Settings } from '../settings';

const GRACE_MS = 10_000;

export interface Listener {
  port: number;
  /** Takes no more requests, and gives those under way some seconds to finish. */
  close(): Promise<void>;
}

function explained(error: NodeJS.ErrnoException, { host, port }: Settings): Error {
  switch (error.code) {
    case 'EADDRINUSE':
      return new InputError(
        `Port ${port} is in use. Stop what uses it, or choose another with --port.`,
      );
    case 'EACCES':
      return new InputError(
        `This user may not listen on port ${port}. Choose another with --port.`,
      );
    default:
      return new InputError(
        `Cannot listen on ${host} (${error.code}). Give --host an address of this computer.`,
      );
  }
}

export async function listen(settings: Settings, handler: RequestListener): Promise<Listener> {
  // No limit on a whole request, because a zip may take hours; longer keep-alive than a proxy's.
  const server = createServer(
    { requestTimeout: 0, headersTimeout: 80_000, keepAliveTimeout: 75_000 },
    handler,
  );
  server.listen({ host: settings.host, port: settings.port, backlog: 2048 });
  await once(server, 'listening').catch((error: Error) => {
    throw explained(error, settings);
  });

  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      const sweep = setInterval(() => server.closeIdleConnections(), 20);
      const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}
