import { cpus } from 'node:os';

export const MACHINE = `Node ${process.versions.node}, on ${cpus().length} cores of ${cpus()[0].model.trim()}`;

export interface Timing {
  /** Nanoseconds for one unit of work. */
  readonly median: number;
  readonly best: number;
  /** The distance between the quartiles, as a share of the median. */
  readonly spread: number;
}

export interface Timed {
  readonly pass: () => unknown;
  /** The units of work in one pass. */
  readonly units: number;
}

const SAMPLE_MS = 25;

/** Repeats the pass for about `duration`, and gives the nanoseconds for each unit. */
export async function sample({ pass, units }: Timed, duration = SAMPLE_MS): Promise<number> {
  const start = performance.now();
  let passes = 0;
  let elapsed;
  do {
    const outcome = pass();
    if (outcome instanceof Promise) await outcome;
    passes++;
  } while ((elapsed = performance.now() - start) < duration);
  return (elapsed * 1e6) / (passes * units);
}

/** Takes samples of each in turn, so that a slow spell of the machine falls on all alike. */
export async function race(entrants: readonly Timed[], rounds: number): Promise<Timing[]> {
  const samples = entrants.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, entrant] of entrants.entries()) samples[i].push(await sample(entrant));
  }
  return samples.map(summarise);
}

export function summarise(samples: readonly number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number): number => {
    const place = share * (sorted.length - 1);
    return (sorted[Math.floor(place)] + sorted[Math.ceil(place)]) / 2;
  };
  return { median: at(0.5), best: sorted[0], spread: (at(0.75) - at(0.25)) / at(0.5) };
}
