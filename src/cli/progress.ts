import { basename } from 'node:path';
import { printable } from '../values/excerpt.js';

const QUIET_MS = 1000;
const REDRAW_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

interface Terminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** One line on a terminal, shown only when a run has gone on for a while. */
export class Progress {
  private due: number;
  private isShown = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly now = Date.now,
  ) {
    this.due = terminal.isTTY && process.env.TERM !== 'dumb' ? now() + QUIET_MS : Infinity;
  }

  show(file: string, done: number, size: number): void {
    if (this.now() < this.due || done > size) return;
    this.due = this.now() + REDRAW_MS;
    const percent = Math.floor((100 * done) / size);
    const line = `jfvm: ${percent}% of ${(size / 1e6).toFixed(1)} MB, ${printable(basename(file))}`;
    // A line that wrapped could not be cleared.
    this.terminal.write(CLEAR_LINE + line.slice(0, (this.terminal.columns || 80) - 1));
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) this.terminal.write(CLEAR_LINE);
    this.isShown = false;
  }
}
