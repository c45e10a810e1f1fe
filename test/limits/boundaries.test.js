import { afterEach, describe, expect, test, vi } from 'vitest';
import { compile, createEngine, defineFunction, evaluate } from '../../src/index.js';
import { errorOf, exceeds, outcome } from '../support/outcomes.js';
import { nested, range } from './support.js';

afterEach(() => vi.restoreAllMocks());

const COUNTDOWN = '[register("_f", &if(@, 1 + _f(@ - 1), 0)), _f(@)][1]';

/** For each limit: a value for it, and a job that just fits at `fits` and not at `breaks`. */
describe.each([
  ['sourceLength', 'source-length', 50, 50, 51, (n) => ['a'.repeat(n)]],
  ['nesting', 'nesting', 5, 5, 6, (n) => [`${'('.repeat(n)}1${')'.repeat(n)}`]],
  ['callDepth', 'call-depth', 20, 19, 20, (n) => [COUNTDOWN, n]],
  ['dataDepth', 'data-depth', 8, 8, 9, (n) => ['toString(@)', nested(n)]],
  ['size', 'size', 20_000, 10_000, 10_001, (n) => ['rept("a", @)', n]],
  ['work', 'work', 10_000, 9_900, 10_001, (n) => ['sum(@)', range(n)]],
  ['registrations', 'registrations', 3, 3, 4, (n) => ['[*].register("_" & @, &1)', range(n)]],
])('limits.%s', (name, code, limit, fits, breaks, job) => {
  const run = (engine, n) => engine.evaluate(job(n)[0], job(n)[1]);

  test('lets through what just fits, again and again', () => {
    const engine = createEngine({ limits: { [name]: limit } });
    for (let i = 0; i < 3; i++) expect(run(engine, fits)).toEqual(run(createEngine(), fits));
  });

  test('stops a little more, says how to raise it, and leaves the engine working', () => {
    const engine = createEngine({ limits: { [name]: limit } });
    const error = errorOf(() => run(engine, breaks));
    expect(error).toMatchObject({ name: 'LimitError', code: `limit-${code}` });
    expect(error.message).toContain(`the limit is ${limit}. Raise limits.${name}`);
    expect(run(engine, fits)).toEqual(run(createEngine(), fits));
  });

  test('can be lifted', () => {
    const engine = createEngine({ limits: { [name]: Infinity } });
    expect(run(engine, breaks)).toEqual(run(createEngine(), breaks));
  });
});

describe('limits.timeout', () => {
  const functions = {
    wait: defineFunction({
      parameters: ['milliseconds: number'],
      handler: (milliseconds) =>
        void vi.spyOn(performance, 'now').mockReturnValue(performance.now() + milliseconds),
    }),
  };

  test("counts the host's time, afresh for each evaluation", () => {
    vi.spyOn(performance, 'now').mockReturnValue(0);
    const engine = createEngine({ functions, limits: { timeout: 100 } });
    expect(engine.evaluate('wait(100)', {})).toBe(null);
    expect(outcome(() => engine.evaluate('wait(101)', {}))).toEqual(exceeds('timeout'));
    expect(engine.evaluate('wait(100)', {})).toBe(null);
  });

  test('stops a loop that no other limit would', () => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => now++);
    const program = compile('$n[?$n[?$n[?@ < 0]]]', { limits: { timeout: 5, work: Infinity } });
    const globals = { $n: range(10_000) };
    expect(outcome(() => program.evaluate({}, { globals }))).toEqual(exceeds('timeout'));
  });
});

describe('the defaults', () => {
  test('allow 256 KiB of source', () => {
    expect(evaluate(`1${' '.repeat(256 * 1024 - 1)}`, {})).toBe(1);
    expect(outcome(() => compile('('.repeat(256 * 1024 + 1)))).toEqual(exceeds('source-length'));
  });

  test.each([
    ['(', ')'],
    ['[', ', a]'],
    ['{a: ', '}'],
    ['abs(', ')'],
    ['map(@, &', ')'],
    ['reduce(@, &', ')'],
    ['a[?', ']'],
    ['!', ''],
    ['-', ''],
    ['(a || a < ', ')'],
  ])('allow 256 levels of %s', (open, close) => {
    const source = (depth) => `${open.repeat(depth)}a${close.repeat(depth)}`;
    expect(outcome(() => compile(source(256)).warnings)).toEqual([]);
    for (const depth of [257, 7000])
      expect(outcome(() => compile(source(depth)))).toEqual(exceeds('nesting'));
  });

  test('count projections, and the levels of a JSON literal, as nesting', () => {
    const literal = (depth) => `\`${JSON.stringify(nested(depth))}\``;
    expect(evaluate(literal(256), {})).toEqual(nested(256));
    expect(outcome(() => compile(literal(257)))).toEqual(exceeds('nesting'));
    expect(evaluate(`@${'[*]'.repeat(256)}.a`, [])).toEqual([]);
    for (const suffix of ['[*]', '[:]', '.*', '[?a]'])
      expect(outcome(() => compile(`@${suffix.repeat(257)}.a`))).toEqual(exceeds('nesting'));
  });

  test('allow 10,000 calls in progress', () => {
    expect(evaluate(COUNTDOWN, 9999)).toBe(9999);
    expect(outcome(() => evaluate(COUNTDOWN, 10_000))).toEqual(exceeds('call-depth'));
  });
});

test('each record that filter() tests has the limits to itself', () => {
  const records = Array(100).fill(range(500));
  expect(compile('sum(@)', { limits: { work: 1000 } }).filter(records)).toHaveLength(100);
});

test.each([
  ['nesting', `${'('.repeat(100_000)}1`, {}],
  ['dataDepth', 'toString(@)', nested(100_000)],
  ['size', 'rept("a", @)', 2 ** 30],
])("with no limits.%s, JavaScript's own ceiling is still a LimitError", (name, source, data) => {
  const engine = createEngine({ limits: { [name]: Infinity } });
  expect(outcome(() => engine.evaluate(source, data))).toEqual(exceeds('platform'));
  expect(engine.evaluate('((1)) + 1', {})).toBe(2);
});
