import Adobe from '@adobe/json-formula';
import { describe, expect, test } from 'vitest';
import JsonFormula, { dataTypes } from '../../src/adobe.js';
import { errorOf } from '../support/outcomes.js';
import { attempt } from './compare.js';

const { TYPE_ANY, TYPE_ARRAY_NUMBER, TYPE_BOOLEAN, TYPE_EXPREF, TYPE_NUMBER, TYPE_STRING } =
  dataTypes;

const custom = (_func, ...types) => ({
  _func,
  _signature: types.map((type) => ({ types: [type] })),
});
const VISIT = custom(
  ([ref, value], _, { runtime }) => runtime.interpreter.visit(ref, value),
  TYPE_EXPREF,
  TYPE_ANY,
);

function expectSameArguments(_signature, sources) {
  const _func = (args) => args.map((arg) => arg?.jmespathType ?? arg);
  const [theirs, ours] = [Adobe, JsonFormula].map((Formula) => {
    const formula = new Formula({ f: { _func, _signature } });
    return sources.map((source) => [source, attempt(() => formula.search(source, {}))]);
  });
  expect(ours, JSON.stringify(_signature)).toEqual(theirs);
}

describe('arguments are those that the package gives', () => {
  // prettier-ignore
  const values = [
    1.5, '2', 'x', '', true, null, [], [1, 2], ['1', 'a'], [1, '2'], [null], [true], [[1], [2]],
    [['a']], [[1], 2], [[1, 'a']], [[]], [[], ['a']], [{}],
  ];
  const calls = [...values.map((value) => `f(\`${JSON.stringify(value)}\`)`), 'f(&a)'];

  test.each(Object.entries(dataTypes))('%s, alone and with each other type', (_, first) => {
    for (const second of Object.values(dataTypes)) {
      // The package has the truth of an object the wrong way round.
      const objects = [first, second].includes(TYPE_BOOLEAN) ? [] : ['f({a: 1})'];
      expectSameArguments([{ types: [...new Set([first, second])] }], [...calls, ...objects]);
    }
  });

  test('with each mix of optional and variadic', () => {
    const flags = [{}, { optional: true }, { variadic: true }, { optional: true, variadic: true }];
    const firsts = flags.map((flag) => ({ types: [TYPE_NUMBER], ...flag }));
    const pairs = firsts.flatMap((first) =>
      flags.map((flag) => [first, { types: [TYPE_STRING], ...flag }]),
    );
    for (const signature of [[], ...firsts.map((first) => [first]), ...pairs])
      expectSameArguments(signature, ['f()', 'f("1")', 'f("1", 2)', 'f("1", 2, 3)']);
  });
});

describe.each([
  ['the package', Adobe],
  ['the drop-in', JsonFormula],
])('%s', (_, Formula) => {
  test('a function is given the current node, the globals and the language', () => {
    const f = custom((_args, data, { globals, language }) => [data, globals.$g, language]);
    const formula = new Formula({ f });
    const data = { l: [1, 2], o: { k: 3 } };
    const search = (source) => formula.search(source, data, { $g: 7 }, 'fr');
    expect(search('o.f()')).toEqual([{ k: 3 }, 7, 'fr']);
    expect(search('[f()[0], (l[*].f())[*][0], map(l, &f()[0])]')).toEqual([data, [1, 2], [1, 2]]);
    expect(search('reduce(l, &f()[0].current)')).toBe(2);
    expect(formula.search('f()[2]', {})).toBe('en-US');
  });

  test('a host field of a listed type stays a field', () => {
    const field = { valueOf: () => 4, toJSON: () => 4, toString: () => '4' };
    const f = custom((args) => args, TYPE_ANY, TYPE_NUMBER, TYPE_ARRAY_NUMBER, TYPE_STRING);
    const args = new Formula({ f }).search('f(a, a, [a], a)', { a: field });
    expect(args).toEqual([field, field, [field], '4']);
  });

  test('an expression reference is evaluated by every route', () => {
    const types = [TYPE_EXPREF, TYPE_ANY];
    const functions = {
      a: custom(([ref, value], _, interpreter) => interpreter.visit(ref, value), ...types),
      b: custom(([ref, value]) => functions.b._runtime.interpreter.visit(ref, value), ...types),
      c: custom(
        function ([ref, value]) {
          return this.interpreter.visit(ref, value);
        },
        ...types,
      ),
    };
    const source = 'a(&b(&c(&@ + $g, @ * 2), @ + 1), 1)';
    expect(new Formula(functions).search(source, {}, { $g: 10 })).toBe(14);
  });

  test('a function may return a promise, and evaluate its reference later', async () => {
    const later = custom(
      async ([ref], _, interpreter) => interpreter.visit(ref, await 2),
      TYPE_EXPREF,
    );
    expect(await new Formula({ later }).search('later(&@ * $g)', {}, { $g: 3 })).toBe(6);
  });

  test('the interpreter runs compiled expressions, coerces and logs', () => {
    const debug = [];
    const f = custom((_args, data, interpreter) => {
      interpreter.debug.push('called');
      return interpreter.visit(compiled, data) + interpreter.toNumber('4');
    });
    const formula = new Formula({ f }, null, debug);
    const compiled = formula.compile('a + $g', ['$g']);
    expect(formula.search('f()', { a: 1 }, { $g: 2 })).toBe(7);
    expect(debug).toEqual(['called']);
  });

  test('a function may call back into its instance', () => {
    const down = custom(([n]) => (n === 0 ? 0 : formula.search('@ + down(@ - 1)', n)), TYPE_NUMBER);
    const formula = new Formula({ down });
    expect(formula.search('[1, down(4), 2]', {})).toEqual([1, 10, 2]);
  });

  test('a function may catch the error of a reference, and go on', () => {
    const guard = custom(([ref], data, interpreter) => {
      try {
        return interpreter.visit(ref, data);
      } catch (error) {
        return error instanceof TypeError;
      }
    }, TYPE_EXPREF);
    expect(new Formula({ guard }).search('[1, guard(&[2, abs(@)]), 3]', {})).toEqual([1, true, 3]);
  });

  test.each(['abs', 'not', 'map', 'sum', 'value'])('a function replaces %s', (name) => {
    const formula = new Formula({ [name]: custom(([value]) => `mine: ${value}`, TYPE_ANY) });
    expect(formula.search(`${name}(-1)`, {})).toBe('mine: -1');
  });

  test.each([new RangeError('No'), new TypeError('No'), 'No'])('%s passes as it is', (thrown) => {
    const f = custom(() => {
      throw thrown;
    });
    const formula = new Formula({ f });
    expect(errorOf(() => formula.search('[f()]', {}))).toBe(thrown);
    expect(formula.debug).toEqual(['No']);
  });

  test.each([undefined, NaN, new Date(0), () => 1])('the result %s passes as it is', (result) => {
    expect(new Formula({ f: custom(() => result) }).search('f()', {})).toBe(result);
  });
});

describe('beyond the package', () => {
  test('an object with fields is true', () => {
    const formula = new JsonFormula({ f: custom(([flag]) => flag, TYPE_BOOLEAN) });
    expect(formula.search('[f({a: 1}), f(`{}`)]', {})).toEqual([true, false]);
  });

  test("a host's cyclic object may be an argument", () => {
    const $form = new (class Form {
      self = this;
    })();
    const formula = new JsonFormula({
      f: custom(([form]) => form === $form, TYPE_ANY, TYPE_EXPREF),
    });
    expect(formula.search('f($form, &@)', {}, { $form })).toBe(true);
  });

  test('a frozen definition works', () => {
    const formula = new JsonFormula({ visit: Object.freeze({ ...VISIT }) });
    expect(formula.search('visit(&@ + 1, 1)', {})).toBe(2);
  });

  test('references spend the budget of their evaluation', () => {
    const formula = new JsonFormula({ visit: VISIT }, null, [], { limits: { work: 100_000 } });
    const source = 'map(@, &visit(&length(rept("ab", @)), @))';
    expect(formula.search(source, [5000])).toEqual([10_000]);
    expect(errorOf(() => formula.search(source, Array(100).fill(5000))).code).toBe('limit-work');
  });

  test('an argument that is vast in print is refused', () => {
    const f = custom(() => 1, TYPE_ANY);
    const formula = new JsonFormula({ f }, null, [], { limits: { work: 1_000_000 } });
    expect(errorOf(() => formula.search(`f(@${' | [@, @]'.repeat(40)})`, 1)).name).toBe(
      'LimitError',
    );
  });

  test('a table that goes with every element is paid for once', () => {
    const table = Array.from({ length: 2000 }, (_, i) => i);
    const f = custom(([list, i]) => list[i], TYPE_ANY, TYPE_NUMBER);
    const formula = new JsonFormula({ f }, null, [], { limits: { work: 1_000_000 } });
    const source = 'reduce(@, &accumulated + f($table, current), 0)';
    expect(formula.search(source, [...table], { $table: table })).toBe(1_999_000);
  });
});
