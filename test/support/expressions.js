// Random json-formula that is valid by construction, and data on which much of it finds something.
import fc from 'fast-check';
import { parametersOf } from '../../src/library/binding.js';
import { JSON_FORMULA } from '../../src/languages/json-formula/language.js';
import { deepFreeze } from './outcomes.js';

export const EDITIONS = JSON_FORMULA.editions;

/** An edition's functions, each with its parsed parameters. */
export function builtinsOf(edition) {
  return [...JSON_FORMULA.library(edition, {}).edition.builtins.values()]
    .filter(({ name }) => !name.startsWith('%'))
    .map((record) => ({ name: record.name, parameters: parametersOf(record) }));
}

const UNREPEATABLE = ['now', 'today', 'random'];
const KEYS = ['a', 'b', 'n', 's', 'rows', '$g', '__proto__', 'constructor', 'length'];
const NUMBERS = [0, 1, 2, 3, -1, 2.5, 30, 1e308];
const TEXTS = ['', 'a', 'b', 'ab c', '2', '-1.5', 'd', 'ﬁ', '🍋', '2021-03-14', 'a*?'];
const RELATIONS = ['==', '!=', '<', '<=', '>', '>=', '=', '<>'];
const OPERATORS = ['+', '-', '*', '/', '&', '~', '&&', '||', '|', ...RELATIONS];

const pick = (choices) => fc.constantFrom(...choices);
const weighted = (weight, arbitrary) => ({ weight, arbitrary });
const some = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });

/** A tagged template whose holes are arbitraries. */
function text(strings, ...holes) {
  return fc.tuple(...holes).map((parts) => String.raw({ raw: strings }, ...parts));
}

const number = pick(NUMBERS);
const string = pick(TEXTS);
const scalar = fc.oneof(number, string, pick([true, false, null]));
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 2 },
    scalar,
    some(tie('json'), 0, 3),
    some(fc.tuple(pick(KEYS), tie('json')), 0, 3).map(Object.fromEntries),
  ),
}));

const plain = (record) => ({ ...record });
const mostly = (usual) => fc.oneof(weighted(5, usual), weighted(1, json));
const row = fc
  .record({ a: json, b: json, n: mostly(number), s: mostly(string) }, { requiredKeys: ['n'] })
  .map(plain);
const rows = some(mostly(row), 0, 5);

export const documents = fc
  .oneof(
    weighted(
      6,
      fc.record({ a: row, b: some(number, 0, 4), n: number, s: string, rows }).map(plain),
    ),
    weighted(1, rows),
    weighted(1, json),
  )
  .map(deepFreeze);

export const GLOBALS = deepFreeze({ $h: [3, 1, 2], $k: 2 });

const name = fc.oneof(weighted(6, pick(['a', 'b', 'n', 's', 'rows'])), weighted(1, pick(KEYS)));
const literal = fc.oneof(
  number.map(String),
  string.map((value) => JSON.stringify(value)),
  json.map((value) => `\`${JSON.stringify(value)}\``),
  pick(['true()', 'false()', 'null()', '`null`', '`true`']),
);
const path = fc.oneof(weighted(3, name), weighted(1, text`${name}.${name}`));
const leaf = fc.oneof(
  weighted(4, path),
  weighted(3, literal),
  weighted(2, pick(['@', '@', '$h', '$k', '*'])),
);
const bound = pick(['', '', '0', '1', '-1', '2', '-2', '9']);
const reduceField = pick(['accumulated', 'current', 'current.n', 'index', 'array']);

/** A call of a built-in with arguments of the right number, and `&` where it is due. */
function callOf({ name, parameters }, value) {
  const argument = ({ expectation }) => {
    if (expectation.startsWith('an expression')) return text`&${value}`;
    if (expectation.includes('array')) return fc.oneof(pick(['b', 'rows', '$h', '@']), value);
    return fc.oneof(pick(expectation.includes('string') ? ['s', '"a"'] : ['n', '1', '2']), value);
  };
  const least = parameters.filter(({ optional }) => !optional).length;
  const slots = parameters.at(-1)?.variadic ? [...parameters, parameters.at(-1)] : parameters;
  return fc
    .tuple(fc.integer({ min: least, max: slots.length }), ...slots.map(argument))
    .map(([count, ...args]) => `${name}(${args.slice(0, count).join(', ')})`);
}

/** One more level of expression around `value`. The shapes that the optimiser rewrites come often. */
function around(value, builtins) {
  const comparison = fc.oneof(
    weighted(3, text`${path} ${pick(RELATIONS)} ${literal}`),
    weighted(1, text`${leaf} ${pick(RELATIONS)} ${leaf}`),
  );
  const test = fc.oneof(weighted(3, comparison), weighted(2, value), text`!(${comparison})`);
  const condition = fc.oneof(
    test,
    text`${test} ${pick(['&&', '||'])} ${test}`,
    text`${test} ${pick(['&&', '||'])} ${test} ${pick(['&&', '||'])} ${test}`,
  );
  const list = fc.oneof(weighted(3, pick(['rows', 'b', '$h', 'rows[*].n'])), value);
  const array = some(value, 1, 3).map((items) => `[${items.join(', ')}]`);
  const object = some(text`${name}: ${value}`, 1, 3).map((pairs) => `{${pairs.join(', ')}}`);
  const step = fc.oneof(
    text`${reduceField} ${pick(OPERATORS)} ${fc.oneof(reduceField, value)}`,
    text`[${reduceField}, ${value}]`,
    text`if(${reduceField} > 1, ${reduceField}, ${value})`,
    text`reduce(${reduceField}, &index + length(array), ${reduceField})`,
    value,
  );
  const call = fc.oneof(
    weighted(8, fc.oneof(...builtins.map((builtin) => callOf(builtin, value)))),
    weighted(2, text`if(${condition}, ${value}, ${value})`),
    weighted(2, text`${pick(['map', 'sortBy'])}(${list}, &${value})`),
    weighted(2, text`reduce(${list}, &${step}${fc.oneof(pick(['']), text`, ${value}`)})`),
    text`${pick(['not', 'length', 'toString', 'type', 'if', 'nothing', '_f'])}(${value})`,
  );
  const suffix = fc.oneof(
    weighted(4, text`.${name}`),
    weighted(3, text`[?${condition}]`),
    weighted(3, pick(['[*]', '[*]', '[]', '.*', '[0]', '[-1]', '[2]'])),
    weighted(1, text`[${bound}:${bound}:${bound}]`),
    weighted(3, text`.${fc.oneof(array, object, call)}`),
  );
  const suffixes = some(suffix, 1, 4).map((parts) => parts.join(''));
  return fc.oneof(
    weighted(2, leaf),
    weighted(6, text`${fc.oneof(pick(['rows', 'rows', 'a', '@']), text`(${value})`)}${suffixes}`),
    weighted(4, text`${value} ${pick(OPERATORS)} ${value}`),
    weighted(2, text`(${value}) ${pick(OPERATORS)} (${value})`),
    weighted(2, text`${pick(['a', 'b', 'rows', 'n', 's'])} | ${value}`),
    weighted(1, text`${pick(['!', '-'])}${value}`),
    weighted(2, condition),
    weighted(2, fc.oneof(array, object)),
    weighted(6, call),
  );
}

export function expressions(edition) {
  const builtins = builtinsOf(edition).filter(({ name }) => !UNREPEATABLE.includes(name));
  const shallow = around(leaf, builtins);
  const middling = around(fc.oneof(leaf, shallow), builtins);
  const deep = around(fc.oneof(leaf, shallow, middling), builtins);
  return fc.oneof(
    weighted(3, shallow),
    weighted(4, middling),
    weighted(3, deep),
    weighted(1, text`[register("_f", &${shallow}), ${middling}, _f(${leaf})]`),
  );
}

/** The same cases on every run. Set SEED to try others, and SCALE to try more. */
export function seeded(runs) {
  return { seed: Number(process.env.SEED ?? 1), numRuns: runs * Number(process.env.SCALE ?? 1) };
}
