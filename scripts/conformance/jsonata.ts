import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import jsonata, { compile, FormulaError, load, type JsonataError } from '../../src/jsonata.js';
import { readCases, readJson } from './case-files.js';
import { Tally, type SuiteRunner } from './tally.js';
import { counted, jit } from './translated.js';

interface Case {
  readonly label: string;
  readonly expr: string;
  readonly data?: unknown;
  readonly bindings?: Record<string, unknown>;
  readonly result?: unknown;
  readonly unordered?: boolean;
  readonly code?: string;
  readonly token?: string;
  readonly timelimit?: number;
  readonly depth?: number;
}

interface StoredCase extends Case {
  readonly 'expr-file'?: string;
  readonly dataset?: string | null;
  readonly error?: { readonly code: string; readonly token?: string };
}

/** Upstream's harness raises this itself when a case runs away. */
const RUNAWAY = 'U1001';
/** The suite expects a flat list here. We follow jsonata 2.3.0, which gives pairs. */
const PAIRS = 'Account.Order.Product.[`Product Name`, %.OrderID]';

export const run: SuiteRunner = async (path) => {
  const tallies = [
    'directly',
    'through stored bytes',
    'translated',
    'through jsonata()',
    'through jsonata(), translated',
  ].map((way) => new Tally(way));
  for (const testCase of statSync(path).isDirectory() ? readSuite(path) : readOwnCases(path)) {
    const { label, expr, data, bindings: globals, timelimit: timeout, depth: stack } = testCase;
    const options = { limits: { timeout, callDepth: stack && Math.floor(stack / 3) } };
    const ways = [
      () => compile(expr, options).evaluate(data, { globals }),
      () => load(compile(expr).toBytes(), options).evaluate(data, { globals }),
      () => counted(compile(expr, { ...options, jit })).evaluate(data, { globals }),
      () => jsonata(expr, { timeout, stack }).evaluate(data, globals),
      () => jsonata(expr, { timeout, stack, jit }).evaluate(data, globals),
    ];
    for (const [i, way] of ways.entries())
      tallies[i].record(`${label}: ${expr}`, await faultIn(testCase, way));
  }
  return tallies;
};

function readOwnCases(file: string): Case[] {
  return readCases(file).map(({ file: label, expression, given, result, error }) => ({
    label,
    expr: expression,
    data: given,
    result,
    code: error,
  }));
}

function readSuite(folder: string): Case[] {
  const groups = join(folder, 'groups');
  const files = readdirSync(groups, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => join(groups, name));
  return files.flatMap((file) =>
    [readJson<StoredCase | StoredCase[]>(file)].flat().map((stored) => {
      const { dataset, error, result } = stored;
      const expr =
        stored.expr ?? readFileSync(join(dirname(file), stored['expr-file'] as string), 'utf8');
      const isNamed = !('data' in stored) && typeof dataset === 'string';
      const data = isNamed ? readJson(join(folder, 'datasets', `${dataset}.json`)) : stored.data;
      const expected = expr === PAIRS ? inPairs(result as unknown[]) : result;
      return { ...stored, ...error, label: relative(groups, file), expr, data, result: expected };
    }),
  );
}

function inPairs(values: unknown[]): unknown[] {
  const flat = values.flat();
  return flat.flatMap((value, i) => (i % 2 === 0 ? [[value, flat[i + 1]]] : []));
}

async function faultIn(testCase: Case, evaluate: () => unknown): Promise<string | undefined> {
  const { result, unordered, code, token } = testCase;
  const expected = `expected ${code ?? JSON.stringify(result)}`;
  const comparable = (value: unknown): unknown =>
    unordered && Array.isArray(value) ? value.map((item) => JSON.stringify(item)).sort() : value;
  try {
    const actual = await evaluate();
    const passes = code === undefined && isDeepStrictEqual(comparable(actual), comparable(result));
    return passes ? undefined : `${expected}, got ${JSON.stringify(actual)}`;
  } catch (thrown) {
    if (!(thrown instanceof FormulaError)) return `${expected}, got ${String(thrown)}`;
    const error: JsonataError = thrown;
    const isRight = code === RUNAWAY ? error.name === 'LimitError' : error.code === code;
    if (isRight && (token === undefined || token === error.token)) return undefined;
    return `${expected}, got ${error.code} at ${error.token}: ${error.message}`;
  }
}
