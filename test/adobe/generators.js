// Seeded operations and expressions. An operation is source over the fields a, b, c…, which hold its operands.
import { EDITION_2_0 } from '../../src/languages/json-formula/editions/second.js';
import { parametersOf } from '../../src/library/binding.js';
import { ARRAY, EXPRESSION, INTEGER, NUMBER, OBJECT, STRING } from '../../src/values/types.js';

export const OPERAND_NAMES = [...'abcdefgh'];

const INTEGERS = [0, 0, 1, 1, 2, 2, 3, 4, 8, 10, 16, 97, -1, -2];
const NUMBERS = [...INTEGERS, 0.5, -0.5, 1.5, 2.5, -2.5, 3.14159, 1.005, 1234.5678, 19000.75, 2024];
// prettier-ignore
const STRINGS = [
  '', ' ', 'a', 'b', 'ab', 'abc', 'abcabc', 'A b  c', ' x ', 'a,b,,c', ',', 'a*', '*c', 'a?c', 'ß',
  'é', '😀', 'a😀b', '\uffff', '0', '1', '2', '-3.5', '1e2', ' 7 ', '0x1f', '11.1', 'ff', 'y', 'm',
  'D', 'ym', 'yd', "o'neil mc-x", '2024-02-29', '2023-11-10T13:00:00+03:00', '20230102',
];
const KEYS = ['a', 'b', 'c', '0'];
const REFERENCES = ['&@', '&a', '&[@]', '&current', '&[accumulated, index]', '&type(@)'];

export const OPERATORS = [
  '+',
  '-',
  '*',
  '/',
  '&',
  '~',
  '==',
  '!=',
  '=',
  '<>',
  '<',
  '<=',
  '>',
  '>=',
];

/** These give a new answer each time, or change the instance. */
export const UNREPEATABLE = ['now', 'random', 'register', 'registerWithParams'];
export const FUNCTIONS = [...EDITION_2_0.builtins.values()].filter(
  ({ name }) => !name.startsWith('%') && !UNREPEATABLE.includes(name),
);

const several = (random, most, make) => Array.from({ length: random.below(most + 1) }, make);

function randomObject(random, depth) {
  const field = () => [random.pick(KEYS), randomValue(random, depth - 1)];
  return Object.fromEntries(several(random, 3, field));
}

function randomArray(random, depth) {
  const element = random.pick([
    () => random.pick(NUMBERS),
    () => random.pick(STRINGS),
    () => randomValue(random, depth - 1),
    () => randomValue(random, depth - 1),
    () => several(random, 2, () => random.pick(NUMBERS)),
    () => [random.pick(KEYS), randomValue(random, 0)],
    () => randomObject(random, depth),
  ]);
  return several(random, 4, element);
}

export function randomValue(random, depth = 2) {
  const roll = random.below(depth > 0 ? 12 : 7);
  if (roll < 3) return random.pick(NUMBERS);
  if (roll < 5) return random.pick(STRINGS);
  if (roll < 7) return random.pick([true, false, null]);
  return roll < 10 ? randomArray(random, depth) : randomObject(random, depth);
}

/** Mostly of a type that the parameter lists, so that most calls get as far as the body. */
function randomArgument(random, types) {
  const makers = [
    types & INTEGER && (() => random.pick((types & NUMBER) === NUMBER ? NUMBERS : INTEGERS)),
    types & STRING && (() => random.pick(STRINGS)),
    types & ARRAY && (() => randomArray(random, 2)),
    types & OBJECT && (() => randomObject(random, 2)),
  ].filter(Boolean);
  const roll = random.below(8);
  if (roll < 2 || makers.length === 0) return randomValue(random);
  return roll === 2 ? several(random, 3, random.pick(makers)) : random.pick(makers)();
}

export function randomCall(random, record) {
  const parameters = parametersOf(record);
  const least = parameters.filter(({ optional }) => !optional).length;
  const most = parameters.at(-1)?.variadic ? 3 : parameters.length;
  const count = random.below(40) === 0 ? random.below(5) : least + random.below(most - least + 1);
  const operands = [];
  const written = Array.from({ length: count }, (_, i) => {
    const types = parameters[Math.min(i, parameters.length - 1)]?.types ?? NUMBER;
    if (types === EXPRESSION) return random.pick(REFERENCES);
    return OPERAND_NAMES[operands.push(randomArgument(random, types)) - 1];
  });
  return { name: record.name, source: `${record.name}(${written.join(', ')})`, operands };
}

export function randomOperation(random) {
  const name = random.pick([...OPERATORS, '&&', '||', '!', 'negate']);
  const unary = { '!': '!a', negate: '-a' }[name];
  const operands = Array.from({ length: unary ? 1 : 2 }, () => randomValue(random));
  return { name, source: unary ?? `a ${name} b`, operands };
}

export function randomDocument(random, depth = 4) {
  const child = () => randomDocument(random, depth - 1);
  const roll = depth === 0 ? 9 : random.below(depth > 2 ? 8 : 11);
  if (roll < 4) return { a: child(), b: child(), c: child() };
  return roll < 8 ? Array.from({ length: 1 + random.below(3) }, child) : randomValue(random, 0);
}

/**
 * Paths, projections, pipes and constructions around operations. `write` is given each operation
 * and the source of its operands, and gives the source for it.
 */
export function randomExpression(random, write, depth = 3) {
  const { below, pick } = random;
  const inner = () => randomExpression(random, write, depth - 1);
  const name = () => pick(['a', 'b', 'c']);
  const bound = () => pick(['', '', '0', '1', '2', '-1']);
  const apply = (operation) => write(operation, operation.operands.map(inner));
  const simple = [
    () => `.${name()}`,
    () => `.${name()}`,
    () => `.${name()}`,
    () => `[${pick([0, 1, -1])}]`,
    () => pick(['[*]', '[*]', '[]', '.*']),
    () => `[${bound()}:${bound()}${pick(['', ':2', ':-1'])}]`,
  ];
  const nested = [
    () => `[?${inner()}]`,
    () => pick([() => `.[@, ${inner()}]`, () => `.{a: ${inner()}, b: @}`])(),
  ];
  const suffixes = () =>
    several(random, 3, () => pick(depth > 0 ? [...simple, ...nested] : simple)());
  const path = () => pick([name(), name(), '@', '$g', "'a'"]) + suffixes().join('');
  const literal = () => `\`${JSON.stringify(randomValue(random, 1))}\``;
  if (depth === 0) return below(4) === 0 ? literal() : path();
  return pick([
    path,
    path,
    path,
    literal,
    () => `${inner()} | ${inner()}`,
    () => `(${inner()}) ${pick(['&&', '||'])} (${inner()})`,
    () => `(${inner()})${suffixes().join('')}`,
    () => `[@, ${inner()}]`,
    () => `{a: ${inner()}, c: ${inner()}}`,
    () => `if(${inner()}, ${inner()}, ${inner()})`,
    () => `map(toArray(${inner()}), &${inner()})`,
    () => apply(randomOperation(random)),
    () => apply(randomOperation(random)),
    () => apply(randomCall(random, pick(FUNCTIONS))),
    () => apply(randomCall(random, pick(FUNCTIONS))),
  ])();
}

/** Operators with no brackets between them, for their precedence. */
export function randomRun(random) {
  const operand = () => random.pick(['', '', '', '-', '!']) + random.pick(['a', 'b', '2', '7']);
  const operator = () => random.pick([...OPERATORS, '&&', '||', '|']);
  return operand() + several(random, 4, () => ` ${operator()} ${operand()}`).join('');
}
