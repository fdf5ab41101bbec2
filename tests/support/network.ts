// The network between an iPad and its server, on loopback, where a test can make things go wrong.
import { once } from 'node:events';
import { createServer, request, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { test as base } from './ipad-browser';

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export interface Exchange {
  path: string;
  body: Buffer;
  isUpload: boolean;
  /** Passes the request on, perhaps with another body. Null when the server does not answer. */
  forward(body?: string): Promise<Reply | null>;
  /** Passes on this many bytes of the request's body, and hangs up on the server. */
  forwardOnly(bytes: number): Promise<null>;
}

/** Null hangs up on the iPad, and so does a body that is shorter than its header says. */
export type Handler = (exchange: Exchange) => Promise<Reply | null>;

export const passOn: Handler = ({ forward }) => forward();

export interface Network {
  /** Where the iPad finds the server. */
  url: string;
  handle: Handler;
}

function exchangeOf(incoming: IncomingMessage, body: Buffer, port: number): Exchange {
  const { url: path = '', method } = incoming;
  const headers = { ...incoming.headers, 'accept-encoding': 'identity', connection: 'close' };
  // So that a test always has a whole reply to change.
  delete headers['if-none-match'];
  delete headers['if-modified-since'];
  const open = () => request({ host: '127.0.0.1', port, path, method, headers, agent: false });
  return {
    path,
    body,
    isUpload: path.includes('sync.uploadLog'),
    async forward(other) {
      const outgoing = open().on('error', () => {});
      if (other !== undefined) outgoing.removeHeader('content-length');
      try {
        const [reply] = (await once(outgoing.end(other ?? body), 'response')) as [IncomingMessage];
        return { status: reply.statusCode!, headers: reply.headers, body: await buffer(reply) };
      } catch {
        return null;
      }
    },
    forwardOnly: (bytes) =>
      new Promise((resolve) => {
        const outgoing = open().on('error', () => resolve(null));
        outgoing.write(body.subarray(0, bytes), () => outgoing.destroy(new Error('Cut')));
      }),
  };
}

export async function startNetwork(serverPort: number): Promise<Network & { close(): void }> {
  const proxy = createServer(async (incoming, outgoing) => {
    const body = await buffer(incoming).catch(() => null);
    const reply = body && (await network.handle(exchangeOf(incoming, body, serverPort)));
    if (!reply) return void outgoing.destroy();
    // A connection for each request, since a browser repeats by itself one that fails on a used one.
    outgoing.writeHead(reply.status, { ...reply.headers, connection: 'close' }).end(reply.body);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const network = {
    url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    handle: passOn,
    close: () => proxy.close().closeAllConnections(),
  };
  return network;
}

export const test = base.extend<{ network: Network }>({
  network: async ({ server }, use) => {
    const network = await startNetwork(server.port);
    await use(network);
    network.close();
  },
});
