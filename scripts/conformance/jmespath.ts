import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { load } from '../../src/jmespath-runtime.js';
import { compile, FormulaError } from '../../src/jmespath.js';
import { Tally, type SuiteRunner } from './tally.js';

interface Case {
  readonly expression: string;
  readonly result?: unknown;
  readonly error?: string;
  readonly bench?: string;
}

export const run: SuiteRunner = (path) => {
  const edition = basename(path).includes('community') ? 'community' : 'original';
  const [direct, stored] = [new Tally('directly'), new Tally('through stored bytes')];
  for (const file of caseFiles(path)) {
    const groups = JSON.parse(readFileSync(file, 'utf8')) as { given: unknown; cases: Case[] }[];
    for (const { given, cases } of groups) {
      for (const testCase of cases.filter(({ bench }) => bench === undefined)) {
        const label = `${basename(file)}: ${testCase.expression}`;
        const program = () => compile(testCase.expression, { edition });
        direct.record(
          label,
          faultIn(testCase, () => program().evaluate(given)),
        );
        stored.record(
          label,
          faultIn(testCase, () => load(program().toBytes()).evaluate(given)),
        );
      }
    }
  }
  return [direct, stored];
};

/** The community's legacy folder tests the bare-word literal, which that edition refuses. */
function caseFiles(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.json') && !file.startsWith('legacy'))
    .sort()
    .map((file) => join(path, file));
}

function faultIn({ result, error }: Case, evaluate: () => unknown): string | undefined {
  const expected = `expected ${error ?? JSON.stringify(result)}`;
  try {
    const actual = evaluate();
    if (error === undefined && isDeepStrictEqual(actual, result)) return undefined;
    return `${expected}, got ${JSON.stringify(actual)}`;
  } catch (thrown) {
    if (thrown instanceof FormulaError && thrown.code === error) return undefined;
    return `${expected}, got ${String(thrown)}`;
  }
}
