// Finding and making what the router needs on the server.
import {
  AckPolicy,
  JetStreamApiCodes,
  JetStreamApiError,
  jetstreamManager,
  type ConsumerInfo,
  type JetStreamManager,
} from '@nats-io/jetstream';
import { Kvm, type KV } from '@nats-io/kv';
import { nanos, RequestError, type NatsConnection } from '@nats-io/transport-node';
import { FormulaError, invalidOption } from '../values/errors.js';
import { consumerName, covers, nameFor } from './names.js';

const DEFAULT_ACK_WAIT = 30;
/** The server's default of 1,000 is for all workers together, and one alone can hold that many. */
const MOST_UNACKNOWLEDGED = 100_000;
const INSUFFICIENT_PEERS = [10005, 10023];

export class Streams {
  private constructor(
    readonly connection: NatsConnection,
    private readonly manager: JetStreamManager,
  ) {}

  static async on(connection: NatsConnection): Promise<Streams> {
    return new Streams(connection, await jetstreamManager(connection, { checkAPI: false }));
  }

  /** The streams that would store some message on the subject. */
  covering(subject: string): Promise<string[]> {
    return this.manager.streams.names(subject).next();
  }

  async create(subject: string): Promise<string> {
    const name = nameFor(subject);
    await this.replicated((num_replicas) =>
      this.manager.streams.add({ name, subjects: [subject], num_replicas }),
    );
    return name;
  }

  /** The one stream for a subject. */
  async require(subject: string, role: string, creates: boolean): Promise<string> {
    const names = await this.covering(subject);
    if (names.length === 1) return names[0];
    if (names.length > 1)
      throw invalidOption(
        `Expected ${role} ${subject} in one stream, but it spans ${names.join(', ')}`,
      );
    if (creates) return this.create(subject);
    const message = `No stream covers ${role} ${subject}. Make one, or set createStreams for a first try`;
    throw new FormulaError('EvaluationError', 'no-stream', message);
  }

  /** The consumer that workers share. Without `ackWait`, one that exists keeps its own. */
  async consumer(
    stream: string,
    bucket: string,
    from: string,
    ackWait?: number,
  ): Promise<ConsumerInfo> {
    const { consumers } = this.manager;
    const name = consumerName(bucket, from);
    const ack_wait = nanos(Math.ceil(1000 * (ackWait ?? DEFAULT_ACK_WAIT)));
    const known = await orAbsent(consumers.info(stream, name), JetStreamApiCodes.ConsumerNotFound);
    if (known !== undefined) {
      const isSame = ackWait === undefined || known.config.ack_wait === ack_wait;
      return isSame ? known : consumers.update(stream, name, { ack_wait });
    }
    return consumers.add(stream, {
      durable_name: name,
      filter_subject: from,
      ack_policy: AckPolicy.Explicit,
      ack_wait,
      max_ack_pending: MOST_UNACKNOWLEDGED,
    });
  }

  /** The input that a subject belongs to, among those of the routers that have run on this bucket. */
  async inputFedBy(subject: string, bucket: string): Promise<string | undefined> {
    for (const stream of await this.covering(subject)) {
      for await (const { name, config } of this.manager.consumers.list(stream)) {
        const from = config.filter_subject;
        if (from && name === consumerName(bucket, from) && covers(from, subject)) return from;
      }
    }
    return undefined;
  }

  async existingBucket(name: string): Promise<KV | undefined> {
    const bucket = await new Kvm(this.connection).open(name);
    return (await orAbsent(bucket.status(), JetStreamApiCodes.StreamNotFound)) && bucket;
  }

  bucket(name: string): Promise<KV> {
    return this.replicated((replicas) => new Kvm(this.connection).create(name, { replicas }));
  }

  /** With three copies, what is made outlives any one server of a cluster. */
  private async replicated<T>(make: (replicas: number) => Promise<T>): Promise<T> {
    const isClustered = this.connection.info?.cluster !== undefined;
    return (isClustered && (await orAbsent(make(3), ...INSUFFICIENT_PEERS))) || make(1);
  }
}

async function orAbsent<T>(request: Promise<T>, ...codes: number[]): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof JetStreamApiError && codes.includes(error.code)) return undefined;
    throw error;
  }
}

/** The client says "jetstream is not enabled" whenever nothing answers, whatever the reason. */
export function reasonOf(error: unknown): string {
  const { message, cause } = error as Error;
  const isUnanswered = [error, cause].some(
    (one) => one instanceof RequestError && one.isNoResponders(),
  );
  return isUnanswered
    ? 'JetStream does not answer. It may be off (start the server with -js), or have no leader'
    : message;
}
