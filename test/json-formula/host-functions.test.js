import { describe, expect, test } from 'vitest';
import { compile, createEngine, defineFunction, evaluate } from '../../src/index.js';
import {
  BAD_OPTION,
  BAD_VALUE,
  BY_ZERO,
  errorOf,
  outcome,
  raises,
  WRONG_ARITY,
  WRONG_TYPE,
} from '../support/outcomes.js';
import { table } from '../support/tables.js';

const define = (parameters, handler) => defineFunction({ parameters, handler });
const echo = (...parameters) => define(parameters, (...args) => args);
const failure = new RangeError('Out of stock');

const functions = {
  typed: echo('text: string', 'amount: number', 'count?: integer', 'flag?: boolean'),
  either: echo('value: string|array'),
  lists: echo('numbers: number[]', 'texts?: string[]'),
  many: echo('first: string', '...rest: number'),
  anyNumber: define(['first?: string', '...rest?: number'], (first = '-', ...rest) => [
    first,
    ...rest,
  ]),
  apply: define(['value: any', 'transform: expression'], (value, transform) => transform(value)),
  attempt: define(['risky: expression'], (risky) => outcome(() => risky(0))),
  fail: define([], () => {
    throw failure;
  }),
};

table(
  'host functions',
  { n: 2, list: [1, 2] },
  [
    ['typed("a", 1.5)', ['a', 1.5]],
    ['typed(n, "1.5", "2.9", list)', ['2', 1.5, 2, true]],
    ['typed("a", "b")', WRONG_TYPE],
    ['typed("a", &n)', WRONG_TYPE],
    ['typed("a")', WRONG_ARITY],
    ['typed(1, 2, 3, 4, 5)', WRONG_ARITY],
    ['either("a") ~ either(list)', ['a', [1, 2]]],
    ['either(n)', WRONG_TYPE],
    [
      'lists(["1", true()], list)',
      [
        [1, 1],
        ['1', '2'],
      ],
    ],
    ['many(1, "2", 3)', ['1', 2, 3]],
    ['many(1)', WRONG_ARITY],
    ['[anyNumber(), anyNumber(1), anyNumber(1, "2")]', [['-'], ['1'], ['1', 2]]],
    ['list[*].apply(@, &@ * apply(10, &@ + 1))', [11, 22]],
    ['reduce(list, &accumulated + apply(array, &reduce(@, &accumulated + current)) + index)', 7],
    ['[register("_f", &if(@, @ + apply(@ - 1, &_f(@)), 0)), _f(4)][1]', 10],
    ['apply(0, &1 / @)', BY_ZERO],
    ['apply(0, 1)', WRONG_TYPE],
    [
      'list[*].[@, attempt(&[1, 2][*].[@ / 0]).code, @][]',
      [1, BY_ZERO.code, 1, 2, BY_ZERO.code, 2],
    ],
    ['[register("_f", &[1 / @]), n, attempt(&[_f(@)]).code, _f(n)]', [{}, 2, BY_ZERO.code, [0.5]]],
    ['fail()', raises('EvaluationError', 'host-failure')],
  ],
  { functions },
);

test.each([
  [undefined, null],
  [-0, 0],
  [NaN, BAD_VALUE],
  [1n, 1n],
  [() => 1, BAD_VALUE],
  [Promise.resolve(1), BAD_VALUE],
])('a handler that returns %s gives %o', (returned, expected) => {
  const program = compile('give()', { functions: { give: define([], () => returned) } });
  expect(outcome(() => program.evaluate({}))).toEqual(expected);
});

const named = (name) => define(['...args?: any|expression'], () => name);
const REPLACED = ['abs', 'true', 'if', 'not', 'map', 'reduce', 'sortBy', 'length', 'contains'];

table(
  'a host replaces built-ins, even those that the compiler knows',
  { list: [1] },
  ['abs(-1)', 'true()', 'if(1, 2, 3)', 'not(list)', 'map(list, &@)', 'reduce(list, &@)']
    .concat('sortBy(list, &@)', 'length(list[?@])', 'contains(`[1]`, list)')
    .map((source, i) => [source, REPLACED[i]]),
  { functions: Object.fromEntries(REPLACED.map((name) => [name, named(name)])) },
);

describe('a handler', () => {
  test('is called each time, in order, and never by the compiler', () => {
    let calls = 0;
    const program = compile('[next(1), next(1)]', {
      functions: { next: define(['a: any'], () => ++calls) },
    });
    expect(calls).toBe(0);
    expect([program.evaluate({}), program.evaluate({})]).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  test('has its exception kept as the cause, with the place of the call', () => {
    const error = errorOf(() => compile('1 + fail()', { functions }).evaluate({}));
    expect(error.cause).toBe(failure);
    expect(error).toMatchObject({
      message: 'fail() failed: Out of stock',
      span: { start: 4, end: 10 },
    });
  });

  test('may evaluate the program that called it, with other data and globals', () => {
    const inner = (n) => program.evaluate([n - 1], { globals: { $depth: `at ${n}` } });
    const program = compile('[*].[$depth, @ && again(@), $depth, @][]', {
      functions: { again: define(['n: number'], inner) },
    });
    expect(program.evaluate([2, 0], { globals: { $depth: 'top' } })).toEqual([
      ...['top', ['at 2', ['at 1', 0, 'at 1', 0], 'at 2', 1], 'top', 2],
      ...['top', 0, 'top', 0],
    ]);
  });

  test('may compile, and may go on after an inner evaluation fails', () => {
    const run = define(['source: string'], (source) => outcome(() => engine.evaluate(source, 5)));
    const engine = createEngine({ functions: { run } });
    const sources = ['@ + 1', '[1, @ / 0]', '(', 'run("@ * 2")'];
    expect(engine.evaluate('[*].run(@).[code || @][]', sources)).toEqual([
      6,
      BY_ZERO.code,
      'syntax',
      10,
    ]);
  });

  test('cannot use an expression reference after it has returned', () => {
    let kept;
    const keep = define(['later: expression'], (later) => void (kept = later));
    compile('keep(&@)', { functions: { keep } }).evaluate({});
    expect(outcome(() => kept(1))).toEqual(BAD_OPTION);
  });

  test('belongs to its engine alone', () => {
    createEngine({ functions }).evaluate('typed(1, 2)', {});
    expect(outcome(() => evaluate('typed(1, 2)', {})).code).toBe('unknown-function');
  });
});

test.each([
  ['a bad name', { 'a-b': echo() }],
  ['a bare function', { f: () => 1 }],
  ['an unknown type', { f: echo('a: date') }],
  ['a parameter with no name', { f: echo('number') }],
  ['a required parameter after an optional one', { f: echo('a?: any', 'b: any') }],
  ['a variadic parameter that is not last', { f: echo('...a: any', 'b: any') }],
])('%s is refused at once', (_, definitions) => {
  expect(outcome(() => createEngine({ functions: definitions }))).toEqual(BAD_OPTION);
});
