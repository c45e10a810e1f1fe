import type { Contestant, Run, Suite } from './suites.js';
import { race, sample, type Timed, type Timing } from './timing.js';
import type { Workload } from './workload.js';

const WARM_UP_MS = 80;

interface Entrant extends Timed {
  readonly contestant: Contestant;
  readonly runs: readonly Run[];
}

export interface Row {
  readonly workload: string;
  /** Nanoseconds a record, by contestant. */
  readonly times: Record<string, Timing>;
  /** How many times as fast we are as the fastest rival, by medians. */
  readonly ratio: number;
}

/** One workload, with all of a suite's contestants that can run it. We are the first. */
export class Contest {
  private readonly entrants: Entrant[];

  constructor(
    readonly suite: Suite,
    readonly workload: Workload,
  ) {
    this.entrants = [suite.ours, ...suite.rivals, ...suite.others].flatMap((contestant) =>
      enter(contestant, workload),
    );
  }

  get isEmpty(): boolean {
    return this.entrants.length === 0;
  }

  async checkAnswers(): Promise<void> {
    const { inputs, call, name } = this.workload;
    let expected;
    for (const { contestant, runs } of this.entrants) {
      const answers = [];
      for (const input of inputs) for (const run of runs) answers.push(await run(input));
      const text = JSON.stringify(call === 'evaluate' ? answers : answers.map(Boolean));
      if (text !== (expected ??= text))
        throw new Error(`${contestant.name} disagrees on "${name}" in ${this.suite.name}`);
    }
  }

  async warmUp(): Promise<void> {
    for (const entrant of this.entrants) await sample(entrant, WARM_UP_MS);
  }

  async time(rounds: number): Promise<Row> {
    const timings = await race(this.entrants, rounds);
    const times = Object.fromEntries(
      this.entrants.map(({ contestant }, i) => [contestant.name, timings[i]]),
    );
    const fastestRival = Math.min(...this.suite.rivals.map(({ name }) => times[name].median));
    return { workload: this.workload.name, times, ratio: fastestRival / timings[0].median };
  }
}

function enter(contestant: Contestant, { queries, inputs, call, records }: Workload): Entrant[] {
  const runs = queries.flatMap((query) => contestant.prepare(query, call) ?? []);
  if (runs.length < queries.length) return [];
  const pass = contestant.isAsync ? () => passAsync(runs, inputs) : () => passNow(runs, inputs);
  return [{ contestant, runs, pass, units: records }];
}

function passNow(runs: readonly Run[], inputs: readonly unknown[]): unknown {
  let last;
  for (let i = 0; i < inputs.length; i++)
    for (let j = 0; j < runs.length; j++) last = runs[j](inputs[i]);
  return last;
}

async function passAsync(runs: readonly Run[], inputs: readonly unknown[]): Promise<void> {
  for (const input of inputs) for (const run of runs) await run(input);
}
