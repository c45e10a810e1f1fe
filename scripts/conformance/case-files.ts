// The format that the json-formula and JMESPath suites share.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { FormulaError } from '../../src/values/errors.js';

export interface Case {
  readonly file: string;
  readonly given: unknown;
  readonly expression: string;
  readonly result?: unknown;
  readonly error?: string;
}

const TOLERANCE = 5e-6;

export function readJson<T>(path: string): T {
  return JSON.parse(readFileSync(path, 'utf8')) as T;
}

/** The cases of a file, or of a folder's files in alphabetical order. */
export function readCases<Extra = unknown>(path: string): (Case & Extra)[] {
  const files = statSync(path).isDirectory()
    ? readdirSync(path)
        .filter((name) => name.endsWith('.json'))
        .sort()
        .map((name) => join(path, name))
    : [path];
  return files.flatMap((file) =>
    readJson<{ given: unknown; cases: (Case & Extra)[] }[]>(file).flatMap(({ given, cases }) =>
      cases.map((item) => ({ ...item, given, file: basename(file) })),
    ),
  );
}

/** What is wrong with the outcome of `run`, if anything. `key` is the property that names an error. */
export function judge(
  expected: Pick<Case, 'result' | 'error'>,
  key: 'name' | 'code',
  run: () => unknown,
): string | undefined {
  const wanted = expected.error ?? JSON.stringify(expected.result);
  try {
    const text = JSON.stringify(run());
    const passes =
      expected.error === undefined &&
      text !== undefined &&
      matches(JSON.parse(text), expected.result);
    return passes ? undefined : `expected ${wanted}, got ${text}`;
  } catch (error) {
    return error instanceof FormulaError && error[key] === expected.error
      ? undefined
      : `expected ${wanted}, got ${String(error)}`;
  }
}

function matches(actual: unknown, expected: unknown): boolean {
  if (typeof actual === 'number' && typeof expected === 'number')
    return Math.abs(actual - expected) <= TOLERANCE;
  if (typeof actual !== 'object' || typeof expected !== 'object' || !actual || !expected)
    return actual === expected;
  const [found, wanted] = [new Map(Object.entries(actual)), Object.entries(expected)];
  if (Array.isArray(actual) !== Array.isArray(expected) || found.size !== wanted.length)
    return false;
  return wanted.every(([name, value]) => matches(found.get(name), value));
}
