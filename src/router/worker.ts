// A running worker: it pulls events while there is room for them, and stops cleanly.
import type { Consumer } from '@nats-io/jetstream';
import type { NatsConnection } from '@nats-io/transport-node';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from './log.js';
import { metricsText, type Counters } from './metrics.js';
import type { Routes } from './routes.js';
import { reasonOf } from './streams.js';
import type { Workload } from './workload.js';

export interface Router {
  /** It is connected, has its rules, and its last request for events went well. */
  readonly isReady: boolean;
  /** Resolves when it has stopped: by `stop`, or because the connection has closed for good. */
  readonly stopped: Promise<void>;
  /** In Prometheus's text format. */
  metrics(): string;
  /** Takes no more events, finishes those that it holds, and leaves the connection open. */
  stop(): Promise<void>;
}

export interface WorkerParts {
  readonly connection: NatsConnection;
  readonly consumer: Consumer;
  readonly ackWaitMs: number;
  readonly routes: Routes;
  readonly workload: Workload;
  readonly counters: Counters;
  readonly log: Log;
  readonly giveUp: AbortController;
}

/** The shortest that the client allows. Stopping waits for a pull to end, so that none is in transit. */
const PULL_MS = 1000;
const PAUSE_MS = 250;
const RULE_CHECK_MS = 1000;
/** How long events wait for rules that may have changed during a disconnection. */
const RULE_WAIT_MS = 5000;
const DRAIN_MS = 10_000;

export class Worker implements Router {
  readonly stopped: Promise<void>;
  private readonly stopping = new AbortController();
  private isConnected = true;
  private isPulling = true;
  private rulesAreStale = false;
  /** It starts high, so that the first pulls are small in case the events are large. */
  private eventBytes = 2 ** 20;

  constructor(private readonly parts: WorkerParts) {
    this.stopped = this.run();
    void this.followConnection();
    void parts.connection.closed().then(() => this.stop());
  }

  get isReady(): boolean {
    return (
      this.isConnected && this.isPulling && !this.rulesAreStale && !this.stopping.signal.aborted
    );
  }

  metrics(): string {
    const { counters, routes, workload } = this.parts;
    return metricsText(counters, {
      isReady: this.isReady,
      rules: routes.tests.size,
      skippedRules: routes.skipped,
      heldEvents: workload.size,
    });
  }

  stop(): Promise<void> {
    this.stopping.abort();
    // This frees the loop, if it is waiting for room.
    void this.parts.workload.whenEmpty();
    return this.stopped;
  }

  private async run(): Promise<void> {
    const { connection, routes, workload, ackWaitMs } = this.parts;
    const timers = [
      setInterval(() => connection.isClosed() || workload.keepAlive(), ackWaitMs / 4),
      setInterval(() => routes.check().catch((error) => routes.warn(error)), RULE_CHECK_MS),
    ];
    while (!this.stopping.signal.aborted) {
      if (!this.isConnected) await sleep(PAUSE_MS);
      else if (this.rulesAreStale) await this.refreshRules();
      else await this.pull();
    }
    await this.drain();
    timers.forEach(clearInterval);
    routes.stop();
  }

  private async refreshRules(): Promise<void> {
    const { routes } = this.parts;
    await within(
      RULE_WAIT_MS,
      routes.read().catch((error) => routes.warn(error)),
    );
    this.rulesAreStale = false;
  }

  private async pull(): Promise<void> {
    const { consumer, workload, log } = this.parts;
    try {
      const max_messages = workload.roomFor(this.eventBytes);
      const events = await consumer.fetch({ max_messages, expires: PULL_MS });
      // The client's own timer stands still while it is disconnected.
      const watchdog = setTimeout(() => events.stop(), 3 * PULL_MS);
      let largest = 0;
      try {
        for await (const event of events) {
          largest = Math.max(largest, event.data.length);
          workload.add(event);
        }
      } finally {
        clearTimeout(watchdog);
      }
      if (largest > 0) this.eventBytes = Math.max(largest, this.eventBytes / 4);
      this.isPulling = true;
    } catch (error) {
      this.isPulling = false;
      log.sometimes('pull', `Cannot get events, and will keep trying: ${reasonOf(error)}`);
      await sleep(PAUSE_MS);
    }
    if (!this.stopping.signal.aborted) await workload.whenRoomy();
  }

  private async drain(): Promise<void> {
    const { connection, workload, log, giveUp } = this.parts;
    const deadline = performance.now() + DRAIN_MS;
    while (workload.size > 0 && !connection.isClosed() && performance.now() < deadline)
      await within(PAUSE_MS, workload.whenEmpty());
    giveUp.abort();
    const unfinished = workload.abandon();
    if (unfinished.length > 0)
      log.always(`${unfinished.length} unfinished events will be delivered again`);
    if (connection.isClosed()) return;
    for (const event of unfinished) event.nak();
    await within(
      PULL_MS,
      connection.flush().catch(() => undefined),
    );
  }

  private async followConnection(): Promise<void> {
    const { connection, log } = this.parts;
    for await (const status of connection.status()) {
      if (this.stopping.signal.aborted) return;
      if (status.type !== 'disconnect' && status.type !== 'reconnect') continue;
      this.isConnected = status.type === 'reconnect';
      this.rulesAreStale = true;
      log.always(
        `${this.isConnected ? 'Reconnected to' : 'Lost the connection to'} ${status.server}`,
      );
    }
  }
}

async function within(milliseconds: number, promise: Promise<void>): Promise<void> {
  let timer;
  await Promise.race([
    promise,
    new Promise((resolve) => (timer = setTimeout(resolve, milliseconds))),
  ]);
  clearTimeout(timer);
}
