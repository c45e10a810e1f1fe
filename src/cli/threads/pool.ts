import { Worker } from 'node:worker_threads';
import type { PrinterSetup } from '../printer.js';
import type { Success } from './attempts.js';
import type { Content } from './batches.js';

type Answer = (result: Success | undefined) => void;

interface Member {
  readonly worker: Worker;
  /** For the batches that it holds, oldest first. */
  readonly waiting: Answer[];
}

/** Enough that a worker is not left idle while the main thread does a batch of its own. */
const BATCHES_HELD = 3;

/** Worker threads, which take batches once they have started. They end with the process. */
export class Pool {
  private readonly members = new Set<Member>();
  private unstarted: number;

  constructor(
    size: number,
    private readonly setup: PrinterSetup,
  ) {
    this.unstarted = size;
  }

  /** False if no worker has room. */
  offer(content: Content, answer: Answer): boolean {
    let best: Member | undefined;
    for (const member of this.members)
      if (member.waiting.length < (best?.waiting.length ?? BATCHES_HELD)) best = member;
    if (best === undefined && this.unstarted > 0) this.start();
    best?.waiting.push(answer);
    best?.worker.postMessage(content);
    return best !== undefined;
  }

  private start(): void {
    this.unstarted--;
    const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: this.setup });
    const member: Member = { worker, waiting: [] };
    worker.once('message', () => {
      this.members.add(member);
      worker.on('message', (result: Success | undefined) => member.waiting.shift()?.(result));
    });
    worker.on('error', (error) => {
      this.members.delete(member);
      this.unstarted = 0;
      process.emitWarning(`A worker thread failed, so the others go on alone: ${error.message}`);
      for (const answer of member.waiting.splice(0)) answer(undefined);
    });
  }
}
