import type { Success } from './attempts.js';
import type { Batch } from './batches.js';

export type Batches = Iterable<Batch> | AsyncIterable<Batch>;

export interface Entry extends Batch {
  state: 'free' | 'sent' | 'attempted';
  success?: Success;
}

/** The next few batches. It fills in the background, so that a quiet source holds nothing up. */
export class Queue {
  readonly entries: Entry[] = [];
  isEnded = false;
  private isClosed = false;
  private failure: { readonly error: unknown } | undefined;
  private readonly listeners: (() => void)[] = [];

  constructor(batches: Batches, capacity: number) {
    void this.fill(batches, capacity);
  }

  /** A failure of the source is thrown in its turn, after the batches before it. */
  take(): Entry | undefined {
    if (this.entries.length === 0 && this.failure !== undefined) throw this.failure.error;
    this.notify();
    return this.entries.shift();
  }

  close(): void {
    this.isClosed = true;
    this.notify();
  }

  /** Resolves at the next `notify`. */
  change(): Promise<void> {
    return new Promise((resolve) => this.listeners.push(resolve));
  }

  notify(): void {
    for (const listener of this.listeners.splice(0)) listener();
  }

  private async fill(batches: Batches, capacity: number): Promise<void> {
    try {
      for await (const batch of batches) {
        this.entries.push({ ...batch, state: 'free' });
        this.notify();
        while (this.entries.length >= capacity && !this.isClosed) await this.change();
        if (this.isClosed) break;
      }
    } catch (error) {
      this.failure = { error };
    }
    this.isEnded = true;
    this.notify();
  }
}
