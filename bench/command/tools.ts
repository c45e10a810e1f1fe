// The commands, and how they are timed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { summarise, type Timing } from '../timing.js';
import type { Workload } from './workloads.js';

export const JFVM = 'dist/node/jfvm.cjs';

/** Node would read these certificates at every start, which is no part of the job. */
export const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export interface Rival {
  readonly name: string;
  /** It runs in fewer rounds. */
  readonly isSlow: boolean;
  command(workload: Workload, file: string): string[];
}

export const RIVALS: readonly Rival[] = [
  {
    name: 'duckdb',
    isSlow: false,
    command({ duckdb }, file) {
      const [query, format] = duckdb(file);
      const copy = `COPY (${query}) TO '/dev/stdout' (${format}, USE_TMP_FILE false)`;
      return ['duckdb', '-c', `SET threads = 1; ${copy}`];
    },
  },
  { name: 'jq', isSlow: true, command: ({ jq }, file) => ['jq', '-c', jq, file] },
  { name: 'jaq', isSlow: true, command: ({ jq }, file) => ['jaq', '-c', jq, file] },
];

/** Undefined if it is not on the PATH. */
export function versionOf({ name }: Rival): string | undefined {
  const { stdout } = spawnSync(name, ['--version'], { encoding: 'utf8' });
  return /\d+(\.\d+)+/.exec(stdout ?? '')?.[0];
}

export function jfvm(threads: number, ...args: string[]): string[] {
  return [process.execPath, JFVM, '--jobs', `${threads}`, ...args];
}

export interface Entrant {
  readonly command: readonly string[];
  readonly isSlow?: boolean;
}

const ROUNDS_FOR_A_SLOW_RUN = 5;

/** Milliseconds for each. They take turns, so that a busy spell slows all, and must print the same. */
export function contest(entrants: readonly Entrant[], rounds: number, output: string): Timing[] {
  const times = entrants.map((): number[] => []);
  const digests = new Set<string>();
  for (let round = 0; round < rounds; round++) {
    for (const [i, { command, isSlow }] of entrants.entries()) {
      if (isSlow && round % ROUNDS_FOR_A_SLOW_RUN > 0) continue;
      times[i].push(time(command, output));
      const printed = readFileSync(output);
      digests.add(createHash('sha256').update(printed).digest('hex'));
      if (digests.size > 1 || printed.length === 0)
        throw new Error(`The output of ${command.join(' ')} differs, or is empty`);
    }
  }
  return times.map(summarise);
}

function time([command, ...args]: readonly string[], output: string): number {
  const fd = openSync(output, 'w');
  const start = performance.now();
  const { status, stderr } = spawnSync(command, args, {
    stdio: ['ignore', fd, 'pipe'],
    env: ENVIRONMENT,
  });
  const elapsed = performance.now() - start;
  closeSync(fd);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${stderr}`);
  return elapsed;
}
