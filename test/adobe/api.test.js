import Adobe, * as adobe from '@adobe/json-formula';
import { describe, expect, test, vi } from 'vitest';
import JsonFormula, * as dropIn from '../../src/adobe.js';
import { compileProgram } from '../../src/engine/engine.js';
import { deepFreeze, errorOf } from '../support/outcomes.js';

vi.mock('../../src/engine/engine.js', { spy: true });

const constantly = (value) => ({ _func: () => value, _signature: [] });

test('the exports are those of the package', () => {
  expect(Object.keys(dropIn).sort()).toEqual(Object.keys(adobe).sort());
  expect(dropIn.dataTypes).toEqual(adobe.dataTypes);
});

// Both must pass, which shows that these are the package's answers too.
describe.each([
  ['the package', Adobe, adobe.jsonFormula],
  ['the drop-in', JsonFormula, dropIn.jsonFormula],
])('%s', (_, Formula, jsonFormula) => {
  const search = (source, data = {}) => new Formula().search(source, data);

  test.each([
    ['"abc" + 1', 1],
    ['"0x10" + " 5. "', 21],
    ['toNumber("12a")', 0],
    ['"abc" < 1', true],
    ['rows[?date >= "2024-01-01"].id', [1]],
    ['rows[?date <= "2025"].id', [1, 2]],
    ['true() > "a"', false],
    ['o.*.a.b', null],
    ['rows[*].{k: id}.k', null],
    ['rows[*].[id, id][0]', [1, 1]],
    ['upper(["a", "b"])', ['A', 'B']],
  ])('%s', (source, expected) => {
    const data = { rows: [{ id: 1, date: '2024-05-01' }, { id: 2 }], o: { x: { a: { b: 1 } } } };
    expect(search(source, data)).toEqual(expected);
  });

  test.each([
    ['a b', 'SyntaxError'],
    ['abs({a: 1})', 'TypeError'],
    ['nope()', 'FunctionError'],
    ['abs()', 'FunctionError'],
    ['1 / 0', 'EvaluationError'],
  ])('%s raises %s', (source, name) => {
    const error = errorOf(() => search(source));
    expect(error).toBeInstanceOf(Error);
    expect([error.name, error instanceof TypeError]).toEqual([name, name === 'TypeError']);
  });

  test('a host field is handed back as it is', () => {
    const field = { valueOf: () => 4 };
    expect(search('a', { a: field })).toBe(field);
    expect(search('a + 1', { a: field })).toBe(5);
  });

  test('globals', () => {
    const formula = new Formula();
    const [data, globals] = [
      { $g: 'field', g: 'field' },
      { $g: 'global', g: 'global' },
    ];
    const source = "[$g, g, '$g', @.$g]";
    const run = (names, given) => formula.run(formula.compile(source, names), data, 'en-US', given);
    expect(formula.search(source, data, globals)).toEqual(['global', 'field', 'field', 'field']);
    expect(formula.search(source, data)[0]).toBe('field');
    expect(run(['$g', 'g'], globals)).toEqual(['global', 'field', 'field', 'field']);
    expect(run(['$g'], {})[0]).toBe(null);
    expect(run(['$g'], undefined)[0]).toBe(null);
    expect(run(['$other'], globals)[0]).toBe('field');
    expect(run(undefined, globals)[0]).toBe('field');
  });

  test('the language', () => {
    const formula = new Formula();
    const source = 'casefold("İ")';
    expect(formula.search(source, {}, {}, 'tr')).toBe('i');
    expect(formula.run(formula.compile(source), {}, 'tr', {})).toBe('i');
    expect(jsonFormula({}, {}, source, {}, null, [], 'tr')).toBe('i');
    expect(formula.search(source, {})).toBe('i\u0307');
  });

  test('any instance runs what another compiled, even from JSON', () => {
    const compiled = new Formula().compile('abs(-1) + $g', ['$g']);
    const other = new Formula({ abs: { _func: () => 10, _signature: [{ types: [1] }] } });
    for (const given of [
      compiled,
      JSON.parse(JSON.stringify(compiled)),
      structuredClone(compiled),
    ]) {
      expect(new Formula().run(given, {}, 'en-US', { $g: 1 })).toBe(2);
      expect(other.run(given, {}, 'en-US', { $g: 1 })).toBe(11);
    }
  });

  test('instances keep their functions, registrations and stringToNumber apart', () => {
    const [first, second] = [1, 2].map((n) => new Formula({ f: constantly(n) }, () => 10 * n));
    first.search('register("_r", &100)', {});
    expect(errorOf(() => second.search('_r()', {})).name).toBe('FunctionError');
    second.run(second.compile('register("_r", &200)'), {});
    const source = 'f() + "x" + _r()';
    expect([first, second, first].map((each) => each.search(source, {}))).toEqual([111, 222, 111]);
  });

  test('jsonFormula() forgets what it registers', () => {
    expect(jsonFormula({ a: 2 }, { $g: 3 }, '[register("_f", &@ * $g), _f(a)][1]')).toBe(6);
    expect(errorOf(() => jsonFormula({}, {}, '_f(1)')).name).toBe('FunctionError');
  });

  test('what stringToNumber throws passes as it is', () => {
    const refusal = new RangeError('No');
    const formula = new Formula({}, () => {
      throw refusal;
    });
    expect(errorOf(() => formula.search('"a" + 1', {}))).toBe(refusal);
    expect(errorOf(() => formula.search('abs("a")', {}))).toBe(refusal);
    expect(formula.search('["a" < 1, toNumber("a")]', {})).toEqual([false, null]);
  });

  test('debug() and errors reach the debug array', () => {
    const debug = [];
    const formula = new Formula({}, null, debug);
    formula.search('[debug(l), debug("s"), debug(l, l), debug(l, &@[0])]', { l: [1, 2] });
    expect(debug).toEqual(['[1,2]', 's', [1, 2], 1]);
    const { message } = errorOf(() => formula.search('1 / 0', {}));
    expect(debug).toEqual([message]);
    expect(formula.debug).toBe(debug);
  });

  test('compile() empties the debug array, and run() adds to it', () => {
    const debug = ['old'];
    const formula = new Formula({}, null, debug);
    const compiled = formula.compile('debug(@)');
    for (const data of ['a', 'b']) formula.run(compiled, data);
    expect(debug).toEqual(['a', 'b']);
  });
});

describe('beyond the package', () => {
  function hintsOf(source, data) {
    const formula = new JsonFormula();
    formula.search(source, data);
    return formula.debug;
  }

  test.each([
    ['a', []],
    ['n', []],
    ['b', ['There is no field "b"']],
    ['l[*].[x, y]', ['There is no field "x"', 'There is no field "y"']],
    ['l[?x == 1]', ['There is no field "x"']],
    ['l.x', [expect.stringContaining('put [*] before it')]],
    ['[l[2], value(l, 3)]', ['There is no element 2', 'There is no element 3']],
    ['value(@, "q")', ['There is no field "q"']],
    ['toNumber(@)', ['toNumber() cannot convert an object']],
  ])('the hints of %s', (source, hints) => {
    expect(hintsOf(source, { a: 1, n: null, l: [{}, {}] })).toEqual(hints);
  });

  test('one evaluation gives few hints', () => {
    const keys = Array.from({ length: 500 }, (_, i) => `k${i}`);
    expect(hintsOf('map(@, &value(`{}`, @))', keys)).toHaveLength(20);
  });

  test('the debug array keeps the latest entries', () => {
    const formula = new JsonFormula();
    const compiled = formula.compile('[absent, debug(n)]');
    for (let n = 0; n < 5000; n++) formula.run(compiled, { n });
    expect(formula.debug.length).toBeLessThanOrEqual(1000);
    expect(formula.debug.slice(-2)).toEqual(['There is no field "absent"', '4999']);
  });

  test('nothing is compiled twice', () => {
    const source = 'once + f()';
    compileProgram.mockClear();
    for (let n = 0; n < 3; n++) {
      const functions = { f: constantly(n) };
      const formula = new JsonFormula(functions);
      expect(dropIn.jsonFormula({ once: 1 }, {}, source, functions)).toBe(1 + n);
      expect(formula.search(source, { once: 1 })).toBe(1 + n);
      expect(formula.run(formula.compile(source), { once: 1 })).toBe(1 + n);
    }
    // Once for search, and once for compile.
    expect(compileProgram).toHaveBeenCalledTimes(2);
  });

  test('neither the input nor a literal is changed', () => {
    const formula = new JsonFormula();
    const compiled = formula.compile('[a + `[1]`, `[1]` + a, `[0]`]');
    formula.run(compiled, deepFreeze({ a: [] }))[2].push(9);
    expect(formula.run(compiled, deepFreeze({ a: [1, 2] }))).toEqual([[2, 2], [2, 2], [0]]);
  });

  test('a TypeError has its code and place', () => {
    const error = errorOf(() => new JsonFormula().search('1 + abs(@)', {}));
    expect(error).toMatchObject({ code: 'invalid-type', span: { start: 4, end: 10 } });
    expect(error.format()).toContain('^^^^^^');
  });

  test('each instance has its own limits', () => {
    const limited = (limits) => new JsonFormula({}, null, [], { limits });
    const source = 'length(rept(@, ((100000))))';
    expect(limited({}).search(source, 'a')).toBe(100_000);
    expect(errorOf(() => limited({ size: 1000 }).search(source, 'a')).code).toBe('limit-size');
    expect(errorOf(() => limited({ nesting: 2 }).search(source, 'a')).code).toBe('limit-nesting');
    const runaway = '[register("_f", &1 + _f(@)), _f(1)]';
    expect(errorOf(() => limited({}).search(runaway, {})).code).toBe('limit-call-depth');
  });

  test.each([
    ['an expression', () => new JsonFormula().search(null, {})],
    ['an expression', () => new JsonFormula().compile(5)],
    ['names of the globals', () => new JsonFormula().compile('a', { $g: 1 })],
    ['compile() gave', () => new JsonFormula().run('a', {})],
    ['compile() gave', () => new JsonFormula().run(new Adobe().compile('a'), {})],
    ['stringToNumber', () => new JsonFormula({}, 'Number')],
    ['debug must be an array', () => new JsonFormula({}, null, {})],
    ['Unknown limit', () => new JsonFormula({}, null, [], { limits: { fuel: 1 } })],
    ['_func and a _signature', () => new JsonFormula({ f: () => 1 }).search('f()', {})],
  ])('misuse is told of %s', (words, misuse) => {
    const error = errorOf(misuse);
    expect(error).toBeInstanceOf(TypeError);
    expect(error).toMatchObject({
      code: 'invalid-option',
      message: expect.stringContaining(words),
    });
  });
});
