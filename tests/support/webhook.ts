import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** A webhook's receiver on loopback. Set `status` to choose its answer. */
export async function startReceiver() {
  const server = createServer(async (request, response) => {
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    receiver.received.push({ path: request.url!, type: request.headers['content-type'], form });
    response.writeHead(receiver.status, { location: '/elsewhere' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const receiver = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/hook`,
    status: 200,
    received: [] as { path: string; type?: string; form: Record<string, string> }[],
    close: () => void server.close(),
  };
  return receiver;
}
