// The inputs, and each tool's way of asking the same thing of them.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Input {
  readonly name: string;
  records(): readonly unknown[];
  /** How often they are repeated. */
  readonly copies: number;
}

export interface Workload {
  readonly name: string;
  readonly input: Input;
  readonly jfvm: readonly string[];
  /** For jaq too. */
  readonly jq: string;
  /** A query of the file, and how its rows are written. */
  readonly duckdb: (file: string) => [query: string, format: string];
}

const readJson = (path: string): unknown =>
  JSON.parse(readFileSync(`node_modules/${path}`, 'utf8'));

export const FLIGHTS: Input = {
  name: 'flights',
  records: () => readJson('vega-datasets/data/flights-20k.json') as unknown[],
  copies: 100,
};

export const WEBHOOKS: Input = {
  name: 'webhook events',
  records: () =>
    (
      readJson('@octokit/webhooks-examples/api.github.com/index.json') as { examples: unknown[] }[]
    ).flatMap(({ examples }) => examples),
  copies: 96,
};

const declared = (file: string, columns: string): string =>
  `read_json('${file}', format = 'newline_delimited', columns = {${columns}})`;
const AS_JSON = 'FORMAT json';

export const WORKLOADS: readonly Workload[] = [
  {
    name: 'Small records, filtered',
    input: FLIGHTS,
    jfvm: ['--filter', 'delay > 30 && origin == "LAX"'],
    jq: 'select(.delay > 30 and .origin == "LAX")',
    duckdb: (file) => [
      `FROM ${declared(file, "date: 'TEXT', delay: 'INT', distance: 'INT', origin: 'TEXT', destination: 'TEXT'")}
       WHERE delay > 30 AND origin = 'LAX'`,
      AS_JSON,
    ],
  },
  {
    name: 'Small records, picked',
    input: FLIGHTS,
    jfvm: ['-c', '{date: date, delay: delay}'],
    jq: '{date, delay}',
    duckdb: (file) => [`FROM ${declared(file, "date: 'TEXT', delay: 'INT'")}`, AS_JSON],
  },
  {
    name: 'Large records, filtered',
    input: WEBHOOKS,
    jfvm: ['--filter', 'action == "opened" && sender.type == "User"'],
    jq: 'select(.action == "opened" and .sender.type == "User")',
    // Events have many shapes, so no list of columns would give them back whole.
    duckdb: (file) => [
      `FROM read_ndjson_objects('${file}')
       WHERE json_extract_string(json, ['action', '$.sender.type']) = ['opened', 'User']`,
      "FORMAT csv, HEADER false, QUOTE '', ESCAPE ''",
    ],
  },
  {
    name: 'Large records, picked',
    input: WEBHOOKS,
    jfvm: ['-c', '{repo: repository.full_name, who: sender.login}'],
    // Some events lack these, and jaq refuses a field of null.
    jq: '{repo: (.repository // {}).full_name, who: (.sender // {}).login}',
    duckdb: (file) => [
      `SELECT repository.full_name AS repo, sender.login AS who
       FROM ${declared(file, "repository: 'STRUCT(full_name TEXT)', sender: 'STRUCT(login TEXT)'")}`,
      AS_JSON,
    ],
  },
];

/** Writes the input `scale` times over, as NDJSON or as one array on one line, unless that is done. */
export function fileOf(folder: string, input: Input, scale: number, isArray = false): string {
  const path = join(folder, `${input.name}-${scale}.${isArray ? 'json' : 'ndjson'}`);
  if (existsSync(path)) return path;
  const between = isArray ? ',' : '\n';
  const block = Buffer.from(
    between +
      input
        .records()
        .map((record) => JSON.stringify(record))
        .join(between),
  );
  if (isArray) appendFileSync(path, '[');
  for (let copy = 0; copy < input.copies * scale; copy++)
    appendFileSync(path, copy === 0 ? block.subarray(1) : block);
  // Writing it back later would take a core from whatever is being timed.
  appendFileSync(path, isArray ? ']' : '\n', { flush: true });
  return path;
}
