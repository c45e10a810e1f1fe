import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { systemFailure } from '../../cli/failure.js';
import type { Router } from '../worker.js';
import type { Address } from './arguments.js';

type Answer = [status: number, body: string];

/** Serves from before the router has started, and gives the URL. */
export async function serveProbes(
  { host, port }: Address,
  router: () => Router | undefined,
): Promise<string> {
  const server = createServer((request, response) => {
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    const [status, body] = isRead
      ? answer(request.url?.split('?')[0], router())
      : [405, 'Use GET\n'];
    response
      .writeHead(status, { 'Content-Type': 'text/plain; version=0.0.4; charset=utf-8' })
      .end(body);
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw systemFailure(`Cannot listen on ${host}:${port}`, error);
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

function answer(path: string | undefined, router: Router | undefined): Answer {
  switch (path) {
    case '/healthz':
      return [200, 'alive\n'];
    case '/readyz':
      return router?.isReady ? [200, 'ready\n'] : [503, 'not ready\n'];
    case '/metrics':
      return router === undefined ? [503, 'starting\n'] : [200, router.metrics()];
    default:
      return [404, 'There are /healthz, /readyz and /metrics\n'];
  }
}
