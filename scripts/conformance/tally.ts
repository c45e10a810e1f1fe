/** The outcome of one way of running a suite, such as "through stored bytes". */
export class Tally {
  passed = 0;
  readonly failures: string[] = [];

  constructor(readonly title: string) {}

  /** `fault` says what went wrong, and is undefined for a pass. */
  record(label: string, fault: string | undefined): void {
    if (fault === undefined) this.passed++;
    else this.failures.push(`${label}\n    ${fault}`);
  }
}

/** Runs a suite's folder, or a single file of cases in the same format. */
export type SuiteRunner = (path: string) => Tally[] | Promise<Tally[]>;
