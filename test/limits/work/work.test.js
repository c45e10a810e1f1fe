// Every function of every language, at two sizes: the work that it does, counted in reads, must be
// paid for, and must grow no faster than its arguments and result.
import { describe, expect, test } from 'vitest';
import { DIALECTS } from './calls.js';
import { buildCounting } from './counting.js';

const engine = buildCounting(new URL('./engine.js', import.meta.url));
const { last, tally } = engine;

const SMALL = 80;
const LARGE = 8 * SMALL;
const READS_FOR_A_STEP = 3;
/** What a call may read whatever its arguments, as to parse a picture. */
const FIXED_READS = 200;
/** Room for sorting's logarithm, and for methods that only long arguments get. Quadratic is 8. */
const GROWTH_OF_READS_FOR_A_UNIT = 3;
/** What a small call may be spared by a cache that keeps only short patterns and pictures. */
const CACHED_READS = 5 * SMALL;
/** More for one function are thinned out evenly. */
const MOST_CALLS = 100;

const samples = new Map([SMALL, LARGE].map((size) => [size, engine.samplesOf(size)]));

function sizeOf(value) {
  if (typeof value === 'string') return 1 + value.length;
  if (typeof value !== 'object' || value === null) return 1;
  return Object.values(value).reduce((size, part) => size + sizeOf(part), 1);
}

/** Undefined if the call raises, which ends an evaluation and so cannot be repeated in one. */
function run(program, names, size) {
  const args = names.map((name) => samples.get(size)[name]);
  const data = engine.recordOf(args);
  tally.reads = 0;
  try {
    const result = program.evaluate(data);
    return { reads: tally.reads, charged: last.budget.workDone, result };
  } catch (error) {
    if (error.code === undefined) throw error;
    return undefined;
  }
}

function faultOf(small, large) {
  const { reads, charged } = large;
  if (reads > READS_FOR_A_STEP * charged + FIXED_READS)
    return `${reads} reads for ${charged} steps`;
  const allowed = GROWTH_OF_READS_FOR_A_UNIT * (small.reads + CACHED_READS);
  if (reads <= (allowed * LARGE) / SMALL) return undefined;
  if (reads <= (allowed * sizeOf(large.result)) / sizeOf(small.result)) return undefined;
  return `reads grow from ${small.reads} to ${reads}`;
}

function audit(language, edition, calls) {
  const programs = new Map();
  const faults = [];
  let answers = 0;
  const share = Math.min(1, MOST_CALLS / calls.length);
  // The golden ratio keeps the choice out of step with the lists that the calls are made from.
  for (const { source, samples } of calls.filter((_, i) => (i * 0.618034) % 1 < share)) {
    if (!programs.has(source))
      programs.set(source, engine.compilers[language](source, { edition }));
    const small = run(programs.get(source), samples, SMALL);
    const large = small && run(programs.get(source), samples, LARGE);
    if (large === undefined) continue;
    answers++;
    // An inline cache looks over the keys of an object once, however often it is evaluated.
    const fault =
      faultOf(small, large) && faultOf(small, run(programs.get(source), samples, LARGE));
    if (fault !== undefined) faults.push(`${source} on ${samples.join(', ')}: ${fault}`);
  }
  return { answers, faults };
}

const ALWAYS_RAISE = ['$error', 'register', 'registerWithParams'];

describe.each(DIALECTS)('in $language $edition, work is linear and paid for', (dialect) => {
  test.each(dialect.jobs)('%s', (name, calls) => {
    const { answers, faults } = audit(dialect.language, dialect.edition, calls);
    expect(faults).toEqual([]);
    expect(answers > 0, 'some call gives an answer').toBe(!ALWAYS_RAISE.includes(name));
  });
});

test.each([...engine.QUADRATIC_KINDS])('a unique() that is quadratic %s is caught', (kind) => {
  const [{ language, edition, jobs }] = DIALECTS;
  const calls = new Map(jobs).get('unique');
  const { faults } = engine.withQuadraticUnique(kind, () => audit(language, edition, calls));
  expect(faults).toContainEqual(expect.stringMatching(/^unique\(a\) on numbers: /));
});
