// No name, string or constant can become code.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { decode } from '../../src/bytecode/decoder.js';
import { encode } from '../../src/bytecode/encoder.js';
import { compile, load } from '../../src/index.js';
import { js, render } from '../../src/jit/code.js';
import { expectSameInBothTiers, jit } from './support.js';

const MARK = 'globalThis.escaped=1';
// prettier-ignore
const TEXTS = [
  `"+(${MARK})+"`, `'+(${MARK})+'`, `\\"+(${MARK})//`, `\`\${${MARK}}\``, `*/${MARK}/*`, `\n${MARK}//`,
  `\u2028${MARK}//`, `\u2029`, `"];${MARK};["`, '\\', '\\u0022', '\0', '\ud800', '<!--', '-->', '</script>',
  '__proto__', 'constructor', 'toString', '', '0', 'k0', 'machine', `${'x'.repeat(300)}"+(${MARK})+"`,
];

/** The bytes of a program in which every `hole` is the text, as a forger could make them. */
function forged(source, text) {
  const bytecode = decode(compile(source).toBytes());
  const fill = (value) => {
    if (Array.isArray(value)) return value.map(fill);
    if (typeof value !== 'object' || value === null)
      return value === 'hole' || value === '$hole' ? text : value;
    return Object.fromEntries(Object.entries(value).map(fill));
  };
  const { constants, nameLists } = bytecode;
  return encode({ ...bytecode, constants: fill(constants), nameLists: fill(nameLists) }, true);
}

afterEach(() => vi.unstubAllGlobals());

describe.each(TEXTS)('%j', (text) => {
  const holding = (value) => Object.fromEntries([[text, value]]);

  test.each([
    ['hole', holding(1), 1],
    ['hole.hole', holding(holding(2)), 2],
    ['hole', {}, null],
    ['$hole', {}, 'global'],
    ['a == "hole"', { a: text }, true],
    ['a & "hole"', { a: '' }, text],
    ['[a, "hole"]', { a: 1 }, [1, text]],
    ['{hole: a}', { a: { b: 1 } }, holding({ b: 1 })],
    ['{hole: [a + 1]}', { a: 1 }, holding([2])],
    ['[?hole == "hole"].hole', [holding(text), {}], [text]],
  ])('stays text in %s', (source, data, expected) => {
    const bytes = forged(source, text);
    const [{ value }] = expectSameInBothTiers((tier) => load(bytes, tier), [data], {
      globals: holding('global'),
    });
    expect(JSON.stringify(value)).toBe(JSON.stringify(expected));
    expect(globalThis.escaped).toBeUndefined();
  });
});

test('nothing but letters and digits of a text reaches the generated source', () => {
  const sources = [];
  vi.stubGlobal(
    'Function',
    new Proxy(Function, {
      construct: (target, args) => (sources.push(args.at(-1)), new target(...args)),
    }),
  );
  load(forged('{hole: hole == "hole"}', `é${MARK}`), { jit });
  expect(sources).toHaveLength(1);
  expect(sources[0]).toContain('"\\u00e9globalThis\\u002eescaped\\u003d1"');
  expect(sources[0]).not.toContain(MARK);
});

test.each([[1.5], [NaN], [{ toString: () => MARK }], [[MARK]], [{ parts: [MARK] }], [undefined]])(
  'a template refuses %j',
  (insert) => expect(() => render(js`${insert}`)).toThrow(TypeError),
);

test('a name that is added to Object.prototype later is no field', () => {
  const program = compile('[*].late', { jit });
  const rows = Array.from({ length: 1000 }, () => ({}));
  for (let i = 0; i < 50; i++) program.evaluate(rows);
  try {
    Object.defineProperty(Object.prototype, 'late', { value: 'inherited', configurable: true });
    expect(program.evaluate([{}, { late: 1 }])).toEqual([null, 1]);
  } finally {
    delete Object.prototype.late;
  }
});
