// Connecting. A URL can hold a secret, so messages name only its host and port.
import {
  connect,
  credsAuthenticator,
  type NatsConnection,
  type NodeConnectionOptions,
} from '@nats-io/transport-node';
import { readFileSync } from 'node:fs';
import { unescape } from 'node:querystring';
import { Failure, Status, systemFailure } from '../../cli/failure.js';
import type { ConnectionFlags } from './arguments.js';

const DEFAULT_SERVER = 'nats://127.0.0.1:4222';
const CONNECT_TIMEOUT_MS = 10_000;
const RECONNECT_WAIT_MS = 250;
/** The client's default takes four minutes to notice a server that has vanished. */
const PING_MS = 10_000;

export async function connectBy(flags: ConnectionFlags): Promise<NatsConnection> {
  const urls = (flags.server || DEFAULT_SERVER).split(',').map(parseUrl);
  const servers = urls.map(({ hostname, port }) => `${hostname}:${port || 4222}`);
  const options: NodeConnectionOptions = {
    servers,
    name: 'jfvm-router',
    timeout: CONNECT_TIMEOUT_MS,
    maxReconnectAttempts: -1,
    reconnectTimeWait: RECONNECT_WAIT_MS,
    pingInterval: PING_MS,
    ...credentials(flags, urls),
    tls: tlsOptions(flags, urls),
  };
  try {
    return await connect(options);
  } catch (error) {
    throw new Failure(
      Status.io,
      `Cannot connect to ${servers.join(', ')}: ${(error as Error).message}`,
    );
  }
}

function parseUrl(text: string): URL {
  const url = URL.parse(text.includes('://') ? text.trim() : `nats://${text.trim()}`);
  const isBare = url !== null && url.pathname.length <= 1 && url.search === '' && url.hash === '';
  if (isBare && url.hostname !== '' && ['nats:', 'tls:'].includes(url.protocol)) return url;
  throw new Failure(
    Status.usage,
    `Expected --server to be such as ${DEFAULT_SERVER} or tls://example.com`,
  );
}

function credentials(
  { creds, token, tokenFile }: ConnectionFlags,
  urls: URL[],
): NodeConnectionOptions {
  if (creds !== undefined) return { authenticator: credsAuthenticator(readSecret(creds)) };
  if (tokenFile !== undefined) return { token: readSecret(tokenFile).toString().trim() };
  const url = urls.find(({ username }) => username !== '');
  if (url === undefined) return { token };
  const [user, pass] = [url.username, url.password].map((part) => unescape(part));
  return pass === '' ? { token: user } : { user, pass };
}

function tlsOptions(
  { tlsCa, tlsCert, tlsKey }: ConnectionFlags,
  urls: URL[],
): NodeConnectionOptions['tls'] {
  if ((tlsCert === undefined) !== (tlsKey === undefined))
    throw new Failure(Status.usage, '--tls-cert and --tls-key go together');
  const files = [tlsCa, tlsCert, tlsKey];
  if (!files.some(Boolean) && !urls.some(({ protocol }) => protocol === 'tls:')) return undefined;
  const [ca, cert, key] = files.map((file) => file && readSecret(file).toString());
  return { ca, cert, key };
}

function readSecret(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw systemFailure(`Cannot read ${path}`, error);
  }
}
