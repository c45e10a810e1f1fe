type Plain = (input: never) => unknown;

/** One query, as each language writes it. A language that cannot express it is left out. */
export interface Query {
  readonly formula: string;
  readonly jmespath?: string;
  readonly jsonata?: string;
  /** Predicates only. For a filter, these two test one record. */
  readonly cel?: string;
  readonly logic?: object;
  readonly plain: Plain;
  /** The same, where a language's query does something else. */
  readonly plainJmespath?: Plain;
  readonly plainJsonata?: Plain;
}

/** One pass runs every query on every input. */
export interface Workload {
  readonly name: string;
  /**
   * `test` asks for a compiled query's truth, and `cached` passes the source on every call. `fresh`
   * compiles in every pass, and then runs on each of its input's elements.
   */
  readonly call: 'evaluate' | 'test' | 'cached' | 'fresh';
  readonly inputs: readonly unknown[];
  readonly queries: readonly Query[];
  /** What a pass's time is divided by. */
  readonly records: number;
}

/** Rows that time parsing, for someone at least, are shown apart from the means. */
export function isPrecompiled({ call }: Workload): boolean {
  return call === 'evaluate' || call === 'test';
}

export function overDocument(
  name: string,
  document: unknown,
  records: number,
  query: Query,
): Workload {
  return { name, call: 'evaluate', inputs: [document], queries: [query], records };
}

export function overEach(
  name: string,
  call: Workload['call'],
  inputs: readonly unknown[],
  queries: readonly Query[],
): Workload {
  return { name, call, inputs, queries, records: inputs.length * queries.length };
}
