// What users of the two JMESPath packages rely on. The packages themselves give the expected values.
import * as theirCommunity from '@jmespath-community/jmespath';
import fc from 'fast-check';
import theirs from 'jmespath';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createJit } from '../../src/jit.js';
import * as ourCommunity from '../../src/jmespath-community.js';
import ours, * as named from '../../src/jmespath.js';

describe('jmespath', () => {
  test('the default export has what the package has', () => {
    expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort());
    for (const [name, value] of Object.entries(ours)) expect(named[name]).toBe(value);
    expect(() => ours.tokenize('a')).toThrow(/not offered.*compile/);
  });

  test('strictDeepEqual', () => {
    class Point {
      a = 1;
    }
    const leaf = fc.oneof(
      fc.constantFrom(0, -0, 1, '1', 1n, NaN, null, undefined, false),
      fc.constantFrom(Date, Map, Error, Point, Uint8Array).map((Class) => new Class()),
    );
    const short = { maxLength: 2, maxKeys: 2 };
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        leaf,
        fc.array(tie('value'), short),
        fc.dictionary(fc.constantFrom('a', '0'), tie('value'), short),
      ),
    }));
    const [left, right] = [1, 2].map(() => fc.sample(value, { seed: 16, numRuns: 150 }));
    const verdicts = ({ strictDeepEqual }) =>
      left.map((first) => right.map((second) => Number(strictDeepEqual(first, second))).join(''));
    expect(verdicts(ours)).toEqual(verdicts(theirs));
  });

  test.each(['a == b', 'a < b', 'rows[?id].id', 'rows[?id == `4`]'])('%s on BigInts', (source) => {
    const data = (Type) => ({ a: Type(1), b: Type(2), rows: [{ id: Type(4) }] });
    const asNumbers = (value) =>
      JSON.stringify(value, (_, v) => (typeof v === 'bigint' ? Number(v) : v));
    expect(asNumbers(ours.search(data(BigInt), source))).toBe(
      asNumbers(theirs.search(data(Number), source)),
    );
  });

  test.each([new Date(5), Buffer.from('ab'), new Map([[1, 2]]), new Set([1]), /a/, 5n])(
    'a field that holds %o is handed back as it is',
    (t) => {
      for (const { search } of [theirs, ours, theirCommunity, ourCommunity]) {
        expect(search({ t }, 't')).toBe(t);
        expect(search([{ t }], '[*].{u: t}')[0].u).toBe(t);
      }
    },
  );
});

describe('the community package', () => {
  const { TYPE_ANY, TYPE_ARRAY, TYPE_EXPREF, TYPE_NUMBER, TYPE_STRING } = theirCommunity;
  const NUMBER = { types: [TYPE_NUMBER] };

  /** Runs `use` with each library, and gives the outcome on which they agree. */
  function agreed(use) {
    const [mine, expected] = [ourCommunity, theirCommunity].map((library) => {
      try {
        return use(library);
      } catch (error) {
        return error instanceof Error ? 'throws' : error;
      }
    });
    expect(mine).toEqual(expected);
    return mine;
  }

  afterEach(() => {
    ourCommunity.clearCustomFunctions();
    theirCommunity.clearCustomFunctions();
  });

  test('it has the same exports, constants and built-ins', () => {
    const kinds = (exports) =>
      Object.entries(exports).map(([name, value]) => [
        name,
        typeof value === 'number' ? value : typeof value,
      ]);
    expect(kinds(ourCommunity)).toEqual(expect.arrayContaining(kinds(theirCommunity)));
    expect(kinds(ourCommunity.default)).toEqual(
      expect.arrayContaining(kinds(theirCommunity.default)),
    );
    agreed(({ getRegisteredFunctions }) => getRegisteredFunctions().sort());
  });

  test('search and compile run the community edition', () => {
    const source = 'let $n = n in list[*].[@ * $n, $.n]';
    const data = { n: 2, list: [3] };
    const run = ({ search, compile, TreeInterpreter }) => [
      search(data, source),
      TreeInterpreter.search(compile(source), data),
      TreeInterpreter.search(JSON.parse(JSON.stringify(compile(source))), data),
    ];
    expect(agreed(run)).toEqual(Array(3).fill([[6, 2]]));
    expect(agreed(({ compile }) => compile('a.'))).toBe('throws');
  });

  test.each(['`foo`', '[`a b`, `1`, `true`, `"x"`, `[1]`, \'`c`\']', '"`k`"'])(
    'legacy literals in %s',
    (source) => {
      const options = { enable_legacy_literals: true };
      expect(agreed(({ search }) => search({ '`k`': 1 }, source, options))).not.toBe('throws');
      agreed(({ search }) => search({}, source));
    },
  );

  test('what was compiled follows the registry', () => {
    const run = ({ compile, TreeInterpreter, registerFunction, unregisterFunction }) => {
      const ast = compile('f()');
      const results = [1, 2].map((n) => {
        registerFunction('f', () => n, [], { override: true });
        return TreeInterpreter.search(ast, {});
      });
      unregisterFunction('f');
      expect(() => TreeInterpreter.search(ast, {})).toThrow('Unknown function');
      return results;
    };
    expect(agreed(run)).toEqual([1, 2]);
  });

  test('the registry', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const log = agreed((library) => {
      const attempt = (name, signature, options) =>
        library.register(name, () => 1, signature, options).reason ?? 'registered';
      return [
        attempt('f', []),
        attempt('f', []),
        attempt('f', [], { override: true, warn: true }),
        attempt('sum', []),
        attempt(' ', []),
        attempt('not-callable', []),
        attempt('g', undefined),
        attempt('g', [{ ...NUMBER, variadic: true }, NUMBER]),
        library.search({}, 'f()'),
        library.getCustomFunctions(),
        ['f', 'sum', 'g'].map(library.isRegistered),
        ['f', 'sum', 'f'].map(library.unregisterFunction),
      ];
    });
    expect(log).toHaveLength(12);
    expect(warn).toHaveBeenCalledTimes(2);
    warn.mockRestore();
    expect(agreed(({ registerFunction }) => registerFunction('sum', () => 1, []))).toBe('throws');
  });

  test('a built-in can be replaced, and then comes back', () => {
    const { registerFunction, search, unregisterFunction } = ourCommunity;
    registerFunction('abs', () => 9, [NUMBER], { override: true });
    expect(search({}, 'abs(`-1`)')).toBe(9);
    unregisterFunction('abs');
    expect(search({}, 'abs(`-1`)')).toBe(1);
  });

  test('each type takes the same arguments', () => {
    const values = [1, 'a', true, null, {}, [], [1], ['a'], [{}], [[]], [1, 'a'], new Date(5)];
    for (let type = 0; type <= 11; type++) {
      agreed(({ registerFunction }) =>
        registerFunction(`f${type}`, ([a]) => [a], [{ types: [type] }]),
      );
      for (const v of values) agreed(({ search }) => search({ v }, `f${type}(v)`));
    }
  });

  test.each([
    [[NUMBER, { ...NUMBER, optional: true }]],
    [[NUMBER, { types: [TYPE_STRING], variadic: true }]],
    [[{ types: [TYPE_ANY], variadic: true, optional: true }]],
    [[]],
  ])('the signature %j takes the same calls', (signature) => {
    agreed(({ registerFunction }) => registerFunction('f', (args) => args, signature));
    for (const args of ['', 'n', 's', 'n, n', 'n, s', 'n, x', 'n, s, s', 'n, s, n'])
      agreed(({ search }) => search({ n: 1, s: 'a' }, `f(${args})`));
  });

  test('a custom function evaluates an expression reference', () => {
    const run = ({ registerFunction, search, TreeInterpreter }) => {
      function each([list, node]) {
        const key = this.createKeyFunction(node, [TYPE_NUMBER]);
        return list.map((v) => [
          node.expref,
          key(v),
          TreeInterpreter.visit(node, v),
          this._interpreter.visit(node, v),
        ]);
      }
      registerFunction('each', each, [{ types: [TYPE_ARRAY] }, { types: [TYPE_EXPREF] }]);
      expect(() => search([{ a: 'text' }], 'each(@, &a)')).toThrow('number');
      return search([{ a: 2 }], 'each(@, &a)');
    };
    expect(agreed(run)).toEqual([[true, 2, 2, 2]]);
  });

  test('what a custom function throws arrives as it is', () => {
    const run = ({ registerFunction, search }) => {
      registerFunction(
        'fail',
        () => {
          throw { status: 404 };
        },
        [],
      );
      return search({}, 'fail()');
    };
    expect(agreed(run)).toEqual({ status: 404 });
  });

  test('what is not offered says so', () => {
    const { Scope, TreeInterpreter, compile } = ourCommunity;
    expect(Scope).toThrow(/not offered.*globals/);
    expect(() => TreeInterpreter.search(theirCommunity.compile('a'), {})).toThrow('compile()');
    expect(() => compile(7)).toThrow('as a string');
  });
});

test('the option jit translates', () => {
  const jit = createJit({ threshold: 0 });
  const translate = vi.spyOn(jit, 'translate');
  expect(ourCommunity.search({ a: 1 }, 'a + a', { jit })).toBe(2);
  expect(translate).toHaveBeenCalledOnce();
});
