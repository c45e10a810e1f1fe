import { describe, expect, test } from 'vitest';
import { compile, createEngine, evaluate } from '../../src/index.js';
import {
  BAD_ARGUMENT,
  errorOf,
  outcome,
  UNKNOWN_FUNCTION,
  WRONG_ARITY,
  WRONG_TYPE,
} from '../support/outcomes.js';
import { table } from '../support/tables.js';

const FACTORIAL = 'register("_f", &if(@ < 2, 1, @ * _f(@ - 1)))';
const twice = (first, second) => `[register("_f", &${first}), register("_f", &${second})]`;

table('register()', { n: 3, list: [1, 2, 3], name: '_named' }, [
  ['register("_f", &@)', {}],
  [`[${FACTORIAL}, _f(5), map(list, &_f(@)), list[?_f(@) > 1]]`, [{}, 120, [1, 2, 6], [2, 3]]],
  [`[${FACTORIAL}, reduce(list, &accumulated + _f(current) * index)][1]`, 14],
  [`[${FACTORIAL}, sortBy(list, &-_f(@))][1]`, [3, 2, 1]],
  ['[register("_f", &[@, n]), _f()][1]', [null, null]],
  ['[register(name, &n), _named(@)][1]', 3],
  ['[register("_", &1), register("__proto__", &2), _() + __proto__()][2]', 3],
  [
    '[register("_f", &reduce(@, &accumulated + current)), reduce([list, list], &accumulated + _f(current))][1]',
    12,
  ],
  ['[_f(), register("_f", &1)]', UNKNOWN_FUNCTION],
  ['[register("_f", &@), _f(1, 2)]', WRONG_ARITY],
  ['[register("_f", &@), _f(&n)]', WRONG_TYPE],
  ['register("_f", n)', WRONG_TYPE],
  ...['f', 'F', 'abs', '_a-b', '_f\\n', ''].map((name) => [
    `register("${name}", &1)`,
    BAD_ARGUMENT,
  ]),
  ['register(rept("_", 1024), &1)', {}],
  ['register(rept("_", 1025), &1)', BAD_ARGUMENT],
  [twice('`[1, 2]`', '`[1,2]`'), [{}, {}]],
  [twice('map(@, &a.b)', 'map( @, &a . b )'), [{}, {}]],
  [twice('@ + 1', '@ * 1'), BAD_ARGUMENT],
  [twice('@ + 1', '@ + 2'), BAD_ARGUMENT],
  [twice('a', 'b'), BAD_ARGUMENT],
  [twice('{a: @}', '{b: @}'), BAD_ARGUMENT],
  [twice('abs(@)', 'exp(@)'), BAD_ARGUMENT],
  [twice('@[?a > 1]', '@[?a > 2]'), BAD_ARGUMENT],
  [twice('debug(@, &1)', 'debug(@, &2)'), BAD_ARGUMENT],
]);

describe('a registered function', () => {
  test('lasts as long as its engine, and no other sees it', () => {
    const engine = createEngine();
    const early = engine.compile('_f(4)');
    engine.evaluate(FACTORIAL, {});
    expect(early.evaluate({})).toBe(24);
    expect(engine.load(compile('_f(3)').toBytes()).evaluate({})).toBe(6);
    expect(engine.evaluate(`[1, ${FACTORIAL}]`, {})).toEqual([1, {}]);
    expect(outcome(() => engine.evaluate('register("_f", &0)', {}))).toEqual(BAD_ARGUMENT);
    expect(outcome(() => createEngine().evaluate('_f(4)', {}))).toEqual(UNKNOWN_FUNCTION);
  });

  test('lasts for one evaluation without an engine', () => {
    evaluate(FACTORIAL, {});
    expect(outcome(() => evaluate('_f(4)', {}))).toEqual(UNKNOWN_FUNCTION);
    for (const options of [undefined, { locale: 'de' }]) {
      const program = compile('if(@, register("_f", &1), _f())', options);
      program.evaluate(true);
      expect(outcome(() => program.evaluate(false))).toEqual(UNKNOWN_FUNCTION);
      expect(outcome(() => program.filter([true, false]))).toEqual(UNKNOWN_FUNCTION);
    }
  });

  test('reads the globals of the evaluation that calls it', () => {
    const engine = createEngine();
    engine.evaluate('register("_f", &$g)', {}, { globals: { $g: 1 } });
    expect(engine.evaluate('_f()', {}, { globals: { $g: 2 } })).toBe(2);
  });

  test('places its errors in the source that defined it', () => {
    const engine = createEngine();
    engine.evaluate('register("_f", &1 / @)', {});
    const { source, span } = errorOf(() => engine.evaluate('_f(0)', {}));
    expect(source.slice(span.start, span.end)).toBe('1 / @');
  });
});
