import { jetstream } from '@nats-io/jetstream';
import { millis, type NatsConnection } from '@nats-io/transport-node';
import type { Jit } from '../jit/contract.js';
import { describe } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';
import type { Limits } from '../values/limits.js';
import { feedsInput, type BucketOptions } from './bucket.js';
import { Destinations } from './destinations.js';
import { serverLimits } from './limits.js';
import { Log } from './log.js';
import { Counters } from './metrics.js';
import { checkBucket, checkFilter, checkSubject, covers } from './names.js';
import { Outbox } from './outbox.js';
import { Publisher } from './publisher.js';
import { Routes } from './routes.js';
import { loaderFor } from './stored-rule.js';
import { Streams } from './streams.js';
import { Worker, type Router } from './worker.js';
import { Workload } from './workload.js';

export interface RouterOptions extends BucketOptions {
  /** The subject of the events. It may have wildcards. */
  readonly from: string;
  /** The subject for what cannot be delivered. */
  readonly deadLetters: string;
  /** Seconds before the events of a worker that has gone silent are given to another. The default is 30. */
  readonly ackWait?: number;
  /** Makes a stream for each subject that lacks one. */
  readonly createStreams?: boolean;
  /** For each rule on each event. Those left out are server-sized. */
  readonly limits?: Partial<Limits>;
  readonly jit?: Jit;
  /** Gets a line for each thing that an operator should know. The default is `console.error`. */
  readonly log?: (message: string) => void;
}

const LONGEST_ACK_WAIT = 86_400;

/** Resolves once the worker has read every rule. The connection should reconnect for ever. */
export async function startRouter(
  connection: NatsConnection,
  options: RouterOptions,
): Promise<Router> {
  const { ackWait, createStreams = false, limits, jit, log: write = console.error } = options;
  const from = checkFilter(options.from);
  const deadLetters = checkSubject(options.deadLetters, 'the subject for dead letters');
  const bucket = checkBucket(options.bucket);
  if (covers(from, deadLetters))
    throw feedsInput(`The subject for dead letters ${deadLetters}`, from);
  if (
    ackWait !== undefined &&
    !(typeof ackWait === 'number' && ackWait >= 0.1 && ackWait <= LONGEST_ACK_WAIT)
  )
    throw invalidOption(
      `ackWait must be from 0.1 to ${LONGEST_ACK_WAIT} seconds, but is ${describe(ackWait)}`,
    );
  const load = loaderFor({ limits: serverLimits(limits), jit });
  const log = new Log(write);

  const streams = await Streams.on(connection);
  const stream = await streams.require(from, 'the input', createStreams);
  await streams.require(deadLetters, 'the subject for dead letters', createStreams);
  const info = await streams.consumer(stream, bucket, from, ackWait);
  const consumer = jetstream(connection).consumers.getConsumerFromInfo(info);
  const destinations = new Destinations(streams, createStreams);
  const routes = new Routes(await streams.bucket(bucket), from, load, log);
  await routes.read();
  if (createStreams) for (const to of routes.destinations()) await destinations.isMissing(to);

  const counters = new Counters();
  const giveUp = new AbortController();
  const { signal } = giveUp;
  const publisher = new Publisher(connection);
  signal.addEventListener('abort', () => publisher.close());
  const outbox = new Outbox({
    publisher,
    bucket,
    deadLetters,
    routes,
    destinations,
    counters,
    log,
    signal,
  });
  const workload = new Workload(routes, outbox, counters);
  const ackWaitMs = millis(info.config.ack_wait as number);
  const { size } = routes.tests;
  log.always(
    `Ready: routing ${from} by ${size} rule${size === 1 ? '' : 's'} from the bucket ${bucket}`,
  );
  return new Worker({ connection, consumer, ackWaitMs, routes, workload, counters, log, giveUp });
}
