import { printable } from '../values/excerpt.js';

const QUIET_MS = 10_000;

/** Lines for an operator. They hold users' text, which must not start a line or drive a terminal. */
export class Log {
  private readonly lastTimes = new Map<string, number>();

  constructor(private readonly write: (message: string) => void) {}

  always(message: string): void {
    this.write(printable(message));
  }

  /** For what may happen to every event. There must be few topics. */
  sometimes(topic: string, message: string): void {
    const now = performance.now();
    if (now - (this.lastTimes.get(topic) ?? -Infinity) < QUIET_MS) return;
    this.lastTimes.set(topic, now);
    this.always(message);
  }
}
