import workerSource from 'worker-source';
import type { Job, Reply } from '../protocol.js';

/** How long a job that is no longer wanted may go on. Restarting means parsing the data again. */
const GRACE_MS = 400;
/** The engine's own timeout comes first, but it cannot interrupt one long step, such as $eval's parse. */
const DEADLINE_MS = 5000;

/** Runs the latest job in a worker, and reports on that job only. */
export class Runner {
  /** A page that was opened as a file can start a worker only from a blob. */
  private readonly url = URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' }));
  private worker: Worker | undefined;
  private dataInWorker: string | undefined;
  /** Preparing always ends by itself. To cut it short would only start it again. */
  private phase: 'idle' | 'preparing' | 'evaluating' = 'idle';
  private waiting: Job | undefined;
  private timer: number | undefined;

  constructor(private readonly report: (reply: Reply) => void) {}

  run(job: Job): void {
    if (this.phase === 'idle') return this.start(job);
    if (this.phase === 'evaluating' && this.waiting === undefined) this.stopAfter(GRACE_MS);
    this.waiting = job;
  }

  private start(job: Job): void {
    this.worker ??= this.createWorker();
    this.worker.postMessage({
      ...job,
      data: job.data === this.dataInWorker ? undefined : job.data,
    });
    this.dataInWorker = job.data;
    this.phase = 'preparing';
  }

  private createWorker(): Worker {
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.onerror = ({ message }) =>
      this.stop(`The worker failed: ${message ?? 'it did not start'}`);
    return worker;
  }

  private receive(reply: Reply): void {
    const { waiting } = this;
    if (reply.kind === 'prepared') {
      this.phase = 'evaluating';
      this.stopAfter(waiting === undefined ? DEADLINE_MS : GRACE_MS);
    } else {
      clearTimeout(this.timer);
      this.phase = 'idle';
      this.waiting = undefined;
      if (waiting !== undefined) this.start(waiting);
    }
    if (waiting === undefined) this.report(reply);
  }

  private stopAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    const reason = `The evaluation was still running after ${milliseconds / 1000} seconds`;
    this.timer = setTimeout(() => this.stop(reason), milliseconds);
  }

  private stop(reason: string): void {
    if (this.worker !== undefined) {
      this.worker.onmessage = this.worker.onerror = null;
      this.worker.terminate();
    }
    this.worker = this.dataInWorker = undefined;
    this.receive({
      kind: 'finished',
      error: { severity: 'error', title: 'Stopped', text: reason },
    });
  }
}
