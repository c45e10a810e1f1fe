// What can be told about files without reading them.
import { fstatSync, statSync, type BigIntStats } from 'node:fs';
import { Failure, Status } from './failure.js';
import { nameOf, STANDARD_INPUT } from './inputs.js';

export const DATA_FILE = /\.(nd|geo)?json(l|c|5)?(\.gz)?$|\.(gz|log|txt)$/i;

/** Pipes and devices count. */
export function isReadableFile(path: string): boolean {
  return statusOf(path)?.isDirectory() === false;
}

/** With `jfvm … f >> f`, the run would read what it writes, for ever. */
export function refuseOutputAsInput(files: readonly string[], outputs: readonly number[]): void {
  for (const fd of outputs) {
    const output = fstatSync(fd, { bigint: true });
    if (!output.isFile()) continue;
    for (const path of files) {
      const input = path === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : statusOf(path);
      if (input?.ino !== output.ino || input.dev !== output.dev) continue;
      const reason = `Cannot read ${nameOf(path)}: it is also the output. Write to another file`;
      throw new Failure(Status.io, reason);
    }
  }
}

/** Whoever opens the file reports what is wrong with it. */
function statusOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}
