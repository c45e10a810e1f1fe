// Stored bytes are untrusted: whatever they make the VM do ends in a plain value or in our error.
import { expect, test } from 'vitest';
import { decode } from '../../src/bytecode/decoder.js';
import { encode } from '../../src/bytecode/encoder.js';
import { Compilation } from '../../src/compiler/compilation.js';
import { generate } from '../../src/compiler/generator.js';
import { call, constant, CURRENT, MISSING } from '../../src/compiler/tree.js';
import { Environment } from '../../src/engine/environment.js';
import { compile, FormulaError, load } from '../../src/jsonata.js';
import { createLanguage } from '../../src/languages/jsonata/language.js';
import { generator } from './generator.js';
import { seeded } from './pictures/support.js';
import { deepFreeze, SHOP } from './support.js';

const RUNS = Number(process.env.RUNS ?? 10_000);
const { library, settings } = new Environment(createLanguage());
const NAMES = [...library.edition.builtins.keys()];
const PRIMITIVES = NAMES.filter((name) => name.startsWith('%'));

function isPlain(value) {
  if (typeof value !== 'object' || value === null) return typeof value !== 'symbol';
  const prototype = Object.getPrototypeOf(value);
  return (
    (prototype === Object.prototype || prototype === Array.prototype) &&
    Object.values(value).every(isPlain)
  );
}

/** Tells whether the program gave a value. The input is frozen, so a change to it throws. */
function survives(bytecode, input) {
  const describe = () => JSON.stringify({ ...bytecode, source: undefined });
  let result;
  try {
    result = load(encode(bytecode, true), { limits: { work: 1e5, size: 1e6 } }).evaluate(input);
  } catch (error) {
    if (error instanceof FormulaError) return false;
    throw new Error(describe(), { cause: error });
  }
  if (!isPlain(result)) expect.unreachable(describe());
  return true;
}

test('any function may be called with any arguments', () => {
  const { below, pick } = seeded(1);
  const list = (items) => ({ kind: 'array', items });
  const closure = (body) => ({ kind: 'closure', body });
  const values = [
    0,
    1,
    -1,
    15,
    1e9,
    0.5,
    '',
    'a',
    '__proto__',
    '/a/',
    '<a<n>-+>',
    true,
    null,
    [],
    [[1, 2], [3]],
    ['a'],
    {},
  ];
  const node = (depth) =>
    pick([
      () => constant(pick(values)),
      () => constant(pick(values)),
      () =>
        pick([
          MISSING,
          CURRENT,
          { kind: 'field', path: ['orders'] },
          { kind: 'global', name: 'map' },
        ]),
      () => (depth > 0 ? list(Array.from({ length: below(3) }, () => node(depth - 1))) : MISSING),
      () => (depth > 0 ? anyCall(depth - 1) : CURRENT),
      () =>
        pick([
          () => closure(CURRENT),
          () =>
            call('%lambda', [
              closure(depth > 0 ? node(depth - 1) : CURRENT),
              constant(pick([0, 2, -1, 1e9])),
              constant(''),
            ]),
          () => call('%draft', [CURRENT]),
          () => call('%cell', [CURRENT]),
          () => call('%regex', [constant('/a/')]),
          () => call('%group', [constant([1]), constant([['a']])]),
          () =>
            call('%call', [
              { kind: 'global', name: 'map' },
              list([constant(1), { kind: 'global', name: 'abs' }]),
              CURRENT,
            ]),
        ])(),
    ])();
  const anyCall = (depth) => {
    const name = below(2) === 0 ? pick(PRIMITIVES) : pick(NAMES) + pick(['', '', '@']);
    const args = Array.from({ length: pick([0, 1, 1, 2, 2, 3, 3, 4]) }, () => node(depth));
    return call(name, args, undefined, pick(['plain', 'invoke', 'invoke', 'tail']));
  };
  let survivors = 0;
  for (let run = 0; run < RUNS; run++) {
    const tree = below(2) === 0 ? anyCall(2) : list([anyCall(1), node(1)]);
    survivors += survives(generate(tree, 'jsonata', new Compilation('', library, settings)), SHOP);
  }
  expect(survivors).toBeGreaterThan(RUNS / 20);
});

test('real programs may be changed in any way', () => {
  const { below, pick } = seeded(2);
  const { expression, document } = generator(2);
  let survivors = 0;
  for (let run = 0; run < RUNS / 20; run++) {
    let bytes;
    try {
      bytes = compile(expression()).toBytes();
    } catch (error) {
      if (error.name !== 'SyntaxError') throw error;
      continue;
    }
    const input = deepFreeze(document());
    for (let mutation = 0; mutation < 20; mutation++) {
      const bytecode = decode(bytes);
      const { functions, constants, routines } = bytecode;
      const { code } = pick(routines);
      pick([
        () => functions.length > 0 && (pick(functions).name = pick(PRIMITIVES)),
        () =>
          constants.length > 0 &&
          (constants[below(constants.length)] = pick([-1, 15, 1e9, 'a', [], [[1]], {}])),
        () => (code[below(code.length)] = below(50)),
        () => (code[below(code.length)] += pick([-1, 1])),
      ])();
      survivors += survives(bytecode, input);
    }
  }
  expect(survivors).toBeGreaterThan(RUNS / 20);
  expect(Object.keys(Object.prototype)).toEqual([]);
});
