import { once } from 'node:events';
import { request as plain, type IncomingMessage } from 'node:http';
import { request as secure, type RequestOptions } from 'node:https';
import { text } from 'node:stream/consumers';

/** A request with full say over its headers, which `fetch` does not give. A body is sent as JSON. */
export async function send(url: string, options: RequestOptions = {}, json?: unknown) {
  const posting = json !== undefined;
  const request = (url.startsWith('https:') ? secure : plain)(url, {
    method: posting ? 'POST' : 'GET',
    agent: false,
    ...options,
    headers: { ...(posting && { 'content-type': 'application/json' }), ...options.headers },
  });
  const [response] = (await once(request.end(JSON.stringify(json)), 'response')) as [
    IncomingMessage,
  ];
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}
