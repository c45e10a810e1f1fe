import { Worker } from 'node:worker_threads';
import type { BatchResult, WorkerSetup } from './worker.js';

type Answer = (result: BatchResult | undefined) => void;

interface Member {
  readonly worker: Worker;
  /** For the batches that it holds, oldest first. */
  readonly waiting: Answer[];
}

/** Worker threads, started as they are needed. They end with the process. */
export class Pool {
  private readonly members: Member[] = [];
  private isBroken = false;

  constructor(
    readonly size: number,
    private readonly setup: WorkerSetup,
  ) {}

  /** Undefined leaves the batch to the caller. */
  attempt(text: string): Promise<BatchResult | undefined> {
    return new Promise((resolve) => {
      if (this.isBroken) return resolve(undefined);
      const { worker, waiting } = this.leastBusy();
      waiting.push(resolve);
      worker.postMessage(text);
    });
  }

  private leastBusy(): Member {
    const [best] = this.members.sort((a, b) => a.waiting.length - b.waiting.length);
    const canGrow = this.members.length < this.size;
    return canGrow && best?.waiting.length !== 0 ? this.start() : best;
  }

  private start(): Member {
    const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: this.setup });
    const waiting: Answer[] = [];
    worker.on('message', (result: BatchResult | undefined) => waiting.shift()!(result));
    worker.on('error', (error) => {
      this.isBroken = true;
      process.emitWarning(
        `A worker thread failed, so the main thread goes on alone: ${error.message}`,
      );
      for (const answer of waiting.splice(0)) answer(undefined);
    });
    const member = { worker, waiting };
    this.members.push(member);
    return member;
  }
}
