import { describe, expect, test } from 'vitest';
import { compile, createEngine, load } from '../../src/index.js';
import {
  BAD_ARGUMENT,
  BAD_VALUE,
  deepFreeze,
  errorOf,
  UNKNOWN_FUNCTION,
  WRONG_ARITY,
  WRONG_TYPE,
} from '../support/outcomes.js';
import { about, expectOutcome, table } from '../support/tables.js';

const DATA = deepFreeze({
  mixed: [1, '2', null, true, [3, ['4']]],
  jumble: ['b', true, 2, null, 'a', false, 1, '😀', '\uffff'],
  none: [],
  o: { k: 1 },
});

function differences(title, rows) {
  describe(title, () => {
    test.each(rows)('%s', (source, first, second) => {
      expectOutcome(source, DATA, first, { edition: '1.1' });
      expectOutcome(source, DATA, second, { edition: '2.0' });
    });
  });
}

differences('a parameter of several types coerces, if only one is in reach', [
  ['length(absent)', WRONG_TYPE, 0],
  ['left(absent)', WRONG_TYPE, ''],
  ['right(absent, 2)', WRONG_TYPE, ''],
  ['mid(absent, 0, 1)', WRONG_TYPE, ''],
  ['replace(absent, 0, 1, "x")', WRONG_TYPE, 'x'],
  ['reverse(absent)', WRONG_TYPE, ''],
  ['contains(absent, "")', WRONG_TYPE, true],
  ['entries(5)', WRONG_TYPE, [['0', 5]]],
  ['deepScan("x", 0)', WRONG_TYPE, ['x']],
  ['length(12)', WRONG_TYPE, WRONG_TYPE],
  ['entries(absent)', WRONG_TYPE, WRONG_TYPE],
]);

differences('null is no array or object', [
  ['keys(absent)', [], WRONG_TYPE],
  ['values(absent)', [], WRONG_TYPE],
  ['fromEntries(absent)', {}, WRONG_TYPE],
  ['map(absent, &@)', [], WRONG_TYPE],
  ['reduce(absent, &current, 1)', 1, WRONG_TYPE],
  ['sortBy(absent, &@)', [], WRONG_TYPE],
  ['join(absent, ",")', '', WRONG_TYPE],
  ['unique(absent)', [], WRONG_TYPE],
  ['zip(absent)', [], WRONG_TYPE],
  ['sum(absent)', 0, WRONG_TYPE],
  ['avg(absent)', BAD_VALUE, WRONG_TYPE],
  ['stdev(absent)', BAD_VALUE, WRONG_TYPE],
  ['stdevp(absent)', BAD_VALUE, WRONG_TYPE],
  ['merge(absent, o)', { k: 1 }, { k: 1 }],
]);

differences('operators', [
  ['[1, 2] ~ absent', [1, 2], [1, 2, null]],
  ['absent ~ absent', [], [null, null]],
  ['`[["a"], ["b"]]` & 1', [['a1'], ['b1']], [['a1'], ['b1']]],
  ['`[["a", 1]]` & "x"', [['ax', '1x']], WRONG_TYPE],
  ['"x" & `[["a", 1]]`', [['xa', 'x1']], WRONG_TYPE],
  ['`[["a", 1]]` & ["x", "y"]', [['ax', '1x'], 'y'], [['ax', '1x'], 'y']],
  ['`[["a"]]` & `[["x", "y"]]`', [['ax', 'y']], [['ax', 'y']]],
]);

differences('aggregates flatten and skip', [
  ['sum(["2", 1])', 3, 1],
  ['sum(mixed)', WRONG_TYPE, 4],
  ['sum([o, 1])', WRONG_TYPE, 1],
  ['avg(mixed)', WRONG_TYPE, 2],
  ['avg([2, absent])', 1, 2],
  ['avg("20")', 20, BAD_VALUE],
  ['stdev(mixed)', WRONG_TYPE, about(Math.SQRT2)],
  ['stdevp(mixed)', WRONG_TYPE, 1],
  ['max("a", "b")', 'b', 0],
  ['max(mixed, o)', WRONG_TYPE, 3],
  ['min(mixed, "0")', WRONG_TYPE, 1],
  ['max(none)', BAD_VALUE, 0],
]);

differences('other functions', [
  ['sort(jumble)', WRONG_TYPE, [1, 2, 'a', 'b', '\uffff', '😀', true, false, null]],
  ['sort([1, none])', WRONG_TYPE, BAD_VALUE],
  ['sort([o])', WRONG_TYPE, BAD_VALUE],
  ['sort(true())', WRONG_TYPE, [true]],
  ['fromCodePoint([72, "105", 128512])', WRONG_TYPE, 'Hi😀'],
  ['fromCodePoint([-1, o])', WRONG_TYPE, WRONG_TYPE],
  ['fromCodePoint([72, -1])', WRONG_TYPE, BAD_VALUE],
  ['toNumber(["1", "x", o])', null, [1, null, null]],
  ['right("abc", -1)', null, BAD_VALUE],
  ['substitute("a", "", "b", -1)', 'a', BAD_VALUE],
  ['[register("Twice", &@ * 2), Twice(4)][1]', BAD_ARGUMENT, 8],
  ['register("twice", &@ * 2)', BAD_ARGUMENT, BAD_ARGUMENT],
]);

table(
  'the new functions',
  DATA,
  [
    ['avgA(mixed)', 2.2],
    ['maxA(mixed)', 4],
    ['minA(mixed, "-1")', -1],
    ['stdevA([1, "3", absent])', about(Math.SQRT2)],
    ['stdevpA([true(), ["3"]])', 1],
    ['maxA(none)', 0],
    ['minA(absent)', 0],
    ['avgA([absent])', BAD_VALUE],
    ['stdevA(`[1]`)', BAD_VALUE],
    ['avgA(["x"])', WRONG_TYPE],
    ['maxA(o)', WRONG_TYPE],
    ['stdevA([1, 2, o])', WRONG_TYPE],
    ['maxA()', WRONG_ARITY],
    ['[registerWithParams("All", &@), All(), All(1), All(1, none)]', [{}, [], [1], [1, []]]],
    ['[registerWithParams("_f", &@), register("_f", &@)]', BAD_ARGUMENT],
    ['registerWithParams("all", &@)', BAD_ARGUMENT],
  ],
  { edition: '2.0' },
);

test.each(['avgA', 'maxA', 'minA', 'stdevA', 'stdevpA', 'registerWithParams'])(
  'edition 1.1 says where to find %s',
  (name) => {
    expectOutcome(`${name}(none)`, DATA, UNKNOWN_FUNCTION);
    expect(errorOf(() => compile(`${name}(none)`).evaluate(DATA)).message).toContain('edition 2.0');
  },
);

test('a stored program keeps its edition, whatever loads it', () => {
  const bytes = compile('sum(@)', { edition: '2.0' }).toBytes();
  expect(load(bytes).edition).toBe('2.0');
  expect(createEngine({ edition: '1.1' }).load(bytes).evaluate(['2', 1])).toBe(1);
});

test("keys() refuses a host's scalar field", () => {
  const data = { field: { valueOf: () => 'text' } };
  expectOutcome('keys(field)', data, [], { edition: '1.1' });
  expectOutcome('keys(field)', data, WRONG_TYPE, { edition: '2.0' });
});
