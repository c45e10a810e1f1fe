import { TIERS, type Contestant, type Run, type Suite, type Tier } from './suites.js';
import { race, sample, type Timed, type Timing } from './timing.js';
import { isPrecompiled, type Query, type Workload } from './workload.js';

const WARM_UP_MS = 80;
const WARM_UP_MS_FOR_EACH_FUNCTION = 20;

interface Entrant extends Timed {
  readonly contestant: Contestant;
  readonly runs: readonly Run[];
}

export interface Row {
  readonly workload: string;
  /** Nanoseconds a record, by contestant. */
  readonly times: Record<string, Timing>;
  /** How many times as fast we are as the fastest rival, by medians. */
  readonly ratios: Record<Tier, number>;
  readonly countsInMeans: boolean;
}

/** One workload, with all of a suite's contestants that can run it. Our tiers are the first. */
export class Contest {
  private readonly entrants: Entrant[];

  constructor(
    readonly suite: Suite,
    readonly workload: Workload,
  ) {
    const others = isPrecompiled(workload) ? suite.others : [];
    this.entrants = [...TIERS.map((tier) => suite.ours[tier]), ...suite.rivals, ...others].flatMap(
      (contestant) => enter(contestant, workload),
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
      const text = JSON.stringify(
        call === 'test' || call === 'cached' ? answers.map(Boolean) : answers,
      );
      if (text !== (expected ??= text))
        throw new Error(`${contestant.name} disagrees on "${name}" in ${this.suite.name}`);
    }
  }

  async warmUp(): Promise<void> {
    for (const entrant of this.entrants) {
      const { contestant, runs } = entrant;
      const functions =
        contestant.generatesCode && this.workload.call !== 'fresh' ? runs.length : 0;
      await sample(entrant, WARM_UP_MS + WARM_UP_MS_FOR_EACH_FUNCTION * functions);
    }
  }

  async time(rounds: number): Promise<Row> {
    const timings = await race(this.entrants, rounds);
    const times = Object.fromEntries(
      this.entrants.map(({ contestant }, i) => [contestant.name, timings[i]]),
    );
    const fastestRival = Math.min(...this.suite.rivals.map(({ name }) => times[name].median));
    const ratios = { JIT: fastestRival / times.JIT.median, VM: fastestRival / times.VM.median };
    return {
      workload: this.workload.name,
      times,
      ratios,
      countsInMeans: isPrecompiled(this.workload),
    };
  }
}

function enter(contestant: Contestant, { queries, inputs, call, records }: Workload): Entrant[] {
  const runs = queries.flatMap(
    (query) =>
      (call === 'fresh' ? afresh(contestant, query) : contestant.prepare(query, call)) ?? [],
  );
  if (runs.length < queries.length) return [];
  const pass = contestant.isAsync ? () => passAsync(runs, inputs) : () => passNow(runs, inputs);
  return [{ contestant, runs, pass, units: records }];
}

/** Compiles each time, and gives the query's truth for each of a few records. */
function afresh(contestant: Contestant, query: Query): Run {
  const answers = (records: unknown): unknown[] => {
    const run = contestant.prepare(query, 'test') as Run;
    return (records as unknown[]).map((record) => run(record));
  };
  return contestant.isAsync
    ? async (records) => (await Promise.all(answers(records))).map(Boolean)
    : (records) => answers(records).map(Boolean);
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
