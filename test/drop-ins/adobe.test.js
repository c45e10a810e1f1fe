// What custom functions do with their interpreter. Adobe's package gives the expected values.
import Theirs from '@adobe/json-formula';
import { expect, test, vi } from 'vitest';
import { createJit } from '../../src/jit.js';
import Ours, { dataTypes } from '../../src/adobe.js';

const DATA = { a: 1, inner: { a: 2 }, $x: 'field' };
const optional = { types: [dataTypes.TYPE_ANY, dataTypes.TYPE_EXPREF], optional: true };

/** Makes `body` the function f of each library, and gives the value of `use` on which they agree. */
function agreed(body, use) {
  const [mine, expected] = [Ours, Theirs].map((JsonFormula) => {
    const _func = (args, data, interpreter) => body({ args, data, interpreter, formula });
    const formula = new JsonFormula({ f: { _signature: [optional], _func } });
    return use(formula);
  });
  expect(mine).toEqual(expected);
  return mine;
}

test('search evaluates an expression reference', () => {
  const body = ({ args, data, interpreter }) => interpreter.search(args[0], data.inner);
  expect(agreed(body, (formula) => formula.search('f(&a + 1)', DATA))).toBe(3);
});

test('search evaluates what compile gave, with the globals', () => {
  const body = ({ data, interpreter, formula }) =>
    interpreter.search(formula.compile('a + $g', ['$g']), data.inner);
  expect(agreed(body, (formula) => formula.search('f()', DATA, { $g: 5 }))).toBe(7);
});

const count = ({ interpreter: { globals } }) => (globals.$x = (globals.$x ?? 0) + 1);

test('globals that the caller left out can be written, and last for one evaluation', () => {
  const twice = (formula) => [1, 2].map(() => formula.search('[f(), f(), $x]', DATA));
  expect(agreed(count, twice)).toEqual(Array(2).fill([1, 2, 'field']));
});

test('a declared global shows what was written', () => {
  const run = (formula) => formula.run(formula.compile('[$x, f(), $x]', ['$x']), DATA);
  expect(agreed(count, run)).toEqual([null, 1, 1]);
});

test("the caller's globals are written in place, or replaced", () => {
  const inPlace = (formula) => {
    const globals = { $x: 5 };
    return [formula.search('[f(), $x]', DATA, globals), globals];
  };
  expect(agreed(count, inPlace)).toEqual([[6, 6], { $x: 6 }]);
  const replace = ({ interpreter }) => (interpreter.globals = { $x: 0 }).$x;
  expect(agreed(replace, inPlace)).toEqual([[0, 0], { $x: 5 }]);
});

test.each([new Date(5), Buffer.from('ab'), new Map([[1, 2]])])('%o passes through', (t) => {
  const run = (formula) => ['t', '[t]', 'f(t)'].map((source) => formula.search(source, { t }));
  expect(agreed(({ args }) => args[0], run)).toEqual([t, [t], t]);
});

test('the option jit translates', () => {
  const jit = createJit({ threshold: 0 });
  const translate = vi.spyOn(jit, 'translate');
  expect(new Ours(null, null, null, { jit }).search('a + a', DATA)).toBe(2);
  expect(translate).toHaveBeenCalledOnce();
});

test('a BigInt counts as a number, and arrives exact', () => {
  const { TYPE_NUMBER, TYPE_ARRAY_NUMBER } = dataTypes;
  const _signature = [{ types: [TYPE_NUMBER] }, { types: [TYPE_ARRAY_NUMBER] }];
  const formula = new Ours({ f: { _signature, _func: (args) => args } });
  const n = 2n ** 63n + 1n;
  expect(formula.search('f(n, [n, 1])', { n })).toEqual([n, [n, 1]]);
  expect(formula.search('[a + 1, a == b]', { a: 5n, b: 6n })).toEqual([6, false]);
});
