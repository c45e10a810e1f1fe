// Publishing to JetStream: a message with a reply subject, on which the stream acknowledges it. The
// client's own method makes a timer, three promises and an Error for each, which halves our speed.
import { JetStreamApiError, type ApiError } from '@nats-io/jetstream';
import {
  createInbox,
  PermissionViolationError,
  type ConnectionOptions,
  type Msg,
  type MsgHdrs,
  type NatsConnection,
  type Subscription,
} from '@nats-io/transport-node';

const TICK_MS = 1000;
const TICKS_TO_WAIT = 5;
const NO_RESPONDERS = 503;

interface Pending {
  readonly subject: string;
  readonly tick: number;
  resolve(isDuplicate: boolean): void;
  reject(error: unknown): void;
}

export class Publisher {
  private readonly pending = new Map<number, Pending>();
  private readonly inbox: string;
  private readonly replies: Subscription;
  private readonly timer: NodeJS.Timeout;
  private serial = 0;
  private tick = 0;

  constructor(
    private readonly connection: NatsConnection & { readonly options?: ConnectionOptions },
  ) {
    this.inbox = `${createInbox(connection.options?.inboxPrefix)}.`;
    this.replies = connection.subscribe(`${this.inbox}*`, {
      callback: (error, reply) => (error ? this.fail(() => true, error) : this.settle(reply)),
    });
    this.timer = setInterval(() => {
      const last = ++this.tick - TICKS_TO_WAIT;
      this.fail(({ tick }) => tick < last, new Error('there was no answer in time'));
    }, TICK_MS);
    void this.followConnection();
  }

  /** Resolves once a stream has the message, to whether it had it already. */
  publish(subject: string, body: Uint8Array, headers: MsgHdrs): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const serial = this.serial++;
      this.connection.publish(subject, body, { reply: `${this.inbox}${serial}`, headers });
      this.pending.set(serial, { subject, tick: this.tick, resolve, reject });
    });
  }

  close(): void {
    clearInterval(this.timer);
    this.replies.unsubscribe();
    this.fail(() => true, new Error('the router has stopped'));
  }

  private settle(reply: Msg): void {
    const serial = Number(reply.subject.slice(this.inbox.length));
    const pending = this.pending.get(serial);
    if (pending === undefined) return;
    const outcome = outcomeOf(reply);
    if (outcome === undefined) return;
    this.pending.delete(serial);
    if (typeof outcome === 'boolean') pending.resolve(outcome);
    else pending.reject(outcome);
  }

  private fail(isAffected: (pending: Pending) => boolean, error: Error): void {
    for (const [serial, pending] of this.pending)
      if (isAffected(pending) && this.pending.delete(serial)) pending.reject(error);
  }

  private async followConnection(): Promise<void> {
    for await (const status of this.connection.status()) {
      if (this.replies.isClosed()) return;
      if (status.type === 'reconnect') this.fail(() => true, new Error('the connection was lost'));
      if (status.type !== 'error' || !(status.error instanceof PermissionViolationError)) continue;
      const { error } = status;
      if (error.operation === 'publish')
        this.fail(({ subject }) => subject === error.subject, error);
    }
  }
}

/** Undefined for a reply that is not a stream's: a plain subscriber to the subject may answer too. */
function outcomeOf(reply: Msg): boolean | Error | undefined {
  try {
    if (reply.data.length === 0)
      return reply.headers?.code === NO_RESPONDERS ? new Error('no stream answers') : undefined;
    const { stream, seq, duplicate, error } = reply.json<{
      stream?: unknown;
      seq?: unknown;
      duplicate?: unknown;
      error?: ApiError;
    }>();
    if (typeof error?.code === 'number') return new JetStreamApiError(error);
    return typeof stream === 'string' && typeof seq === 'number' ? duplicate === true : undefined;
  } catch {
    return undefined;
  }
}
