import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { ENVIRONMENT, JFVM } from './tools.js';

/** Linux counts the parent's memory in maxRSS, so its own figure is used where there is one. */
const REPORT_PEAK = `
  import { existsSync, readFileSync, writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  const status = '/proc/self/status';
  const peak = () => existsSync(status)
    ? /VmHWM:\\s*(\\d+)/.exec(readFileSync(status, 'utf8'))[1]
    : process.resourceUsage().maxRSS;
  if (isMainThread) process.on('exit', () => writeSync(2, String(peak())));`;

/** The peak resident MiB of jfvm, with its output taken no faster than `bytesPerMs`. */
export async function peakMemory(args: readonly string[], bytesPerMs: number): Promise<number> {
  const preload = `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`;
  const child = spawn(process.execPath, ['--import', preload, JFVM, ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: ENVIRONMENT,
  });
  const ended = Promise.all([text(child.stderr), once(child, 'close')]);
  const start = performance.now();
  let bytes = 0;
  for await (const chunk of child.stdout) {
    bytes += chunk.length;
    const early = start + bytes / bytesPerMs - performance.now();
    if (early > 0) await sleep(early);
  }
  const [stderr, [status]] = await ended;
  if (status !== 0 || bytes === 0) throw new Error(`jfvm ${args.join(' ')} failed: ${stderr}`);
  return Math.round(Number(stderr) / 1024);
}
