// The events that a worker holds. They are matched and published in the order that they came, and
// each is acknowledged once all that it led to has been.
import type { JsMsg } from '@nats-io/jetstream';
import { deliveriesOf, type Failure, type Match } from './deliveries.js';
import type { Counters } from './metrics.js';
import type { Outbox } from './outbox.js';
import type { Routes } from './routes.js';

/** Bounds on the publishes that await an answer, and on the events that wait for their turn. */
const MOST_MESSAGES = 512;
const MOST_BYTES = 8 * 2 ** 20;
/** Slow rules must leave time for the connection, and for probes. */
const TIME_SLICE_MS = 20;

interface Job {
  readonly event: JsMsg;
  deliveries: Iterator<Match | Failure, void> | undefined;
  /** Its publishes, and one more until all have been started. */
  unfinished: number;
  isOld: boolean;
}

/** Counts messages and their bytes. */
class Tally {
  messages = 0;
  bytes = 0;

  get hasRoom(): boolean {
    return this.messages < MOST_MESSAGES && this.bytes < MOST_BYTES;
  }

  add(messages: 1 | -1, bytes: number): void {
    this.messages += messages;
    this.bytes += messages * bytes;
  }
}

export class Workload {
  private readonly held = new Set<Job>();
  private readonly queue: Job[] = [];
  private readonly queued = new Tally();
  private readonly publishing = new Tally();
  private isScheduled = false;
  private waiter: { readonly isMet: () => boolean; readonly resolve: () => void } | undefined;

  constructor(
    private readonly routes: Routes,
    private readonly outbox: Outbox,
    private readonly counters: Counters,
  ) {}

  get size(): number {
    return this.held.size;
  }

  add(event: JsMsg): void {
    const job = { event, deliveries: undefined, unfinished: 1, isOld: false };
    this.held.add(job);
    this.queue.push(job);
    this.queued.add(1, event.data.length);
    this.schedule();
  }

  /** How many more events of this size to ask for. */
  roomFor(bytes: number): number {
    const { messages, bytes: used } = this.queued;
    return Math.max(1, Math.min(MOST_MESSAGES - messages, Math.floor((MOST_BYTES - used) / bytes)));
  }

  whenRoomy(): Promise<void> {
    const { queued } = this;
    return this.when(() => queued.messages <= MOST_MESSAGES / 2 && queued.bytes <= MOST_BYTES / 2);
  }

  whenEmpty(): Promise<void> {
    return this.when(() => this.held.size === 0);
  }

  /** Tells the server not to redeliver the events that were already held at the last call. */
  keepAlive(): void {
    for (const job of this.held) {
      if (job.isOld) job.event.working();
      job.isOld = true;
    }
  }

  /** Gives up all events, and gives them for handing back. */
  abandon(): JsMsg[] {
    const events = Array.from(this.held, ({ event }) => event);
    this.held.clear();
    this.queue.length = 0;
    return events;
  }

  /** There is one waiter at a time, and a new one frees the last. */
  private when(isMet: () => boolean): Promise<void> {
    this.waiter?.resolve();
    return new Promise((resolve) => {
      this.waiter = { isMet, resolve };
      this.wake();
    });
  }

  private wake(): void {
    if (!this.waiter?.isMet()) return;
    this.waiter.resolve();
    this.waiter = undefined;
  }

  /** Taking together all that has arrived saves a write to the socket for each event. */
  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    setImmediate(() => {
      this.isScheduled = false;
      this.advance();
    });
  }

  private advance(): void {
    const deadline = performance.now() + TIME_SLICE_MS;
    while (this.queue.length > 0 && this.publishing.hasRoom) {
      if (performance.now() > deadline) return this.schedule();
      const [job] = this.queue;
      const { data } = job.event;
      const { value: delivery } = (job.deliveries ??= deliveriesOf(data, this.routes)).next();
      if (delivery !== undefined) {
        this.publish(
          job,
          delivery,
          'body' in delivery ? Math.max(delivery.body.length, data.length) : data.length,
        );
      } else {
        this.queue.shift();
        this.queued.add(-1, data.length);
        this.finishPart(job);
      }
    }
    this.wake();
  }

  private publish(job: Job, delivery: Match | Failure, bytes: number): void {
    job.unfinished++;
    this.publishing.add(1, bytes);
    const done = (): void => {
      this.publishing.add(-1, bytes);
      this.finishPart(job);
      this.schedule();
    };
    // It fails only once the router has given up, and the event is then never acknowledged.
    this.outbox
      .send(job.event, delivery)
      .then(done)
      .catch(() => undefined);
  }

  private finishPart(job: Job): void {
    if (--job.unfinished > 0 || !this.held.delete(job)) return;
    job.event.ack();
    this.counters.events++;
  }
}
