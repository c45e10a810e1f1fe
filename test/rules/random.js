// Random rules of the kinds that the index knows, and events that come close to matching them.
import fc from 'fast-check';
import { runInNewContext } from 'node:vm';

const pick = (...choices) => fc.constantFrom(...choices);
const often = (weight, arbitrary) => ({ weight, arbitrary });
const some = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });
const text = (strings, ...holes) =>
  fc.tuple(...holes).map((parts) => String.raw({ raw: strings }, ...parts));

const NAMES = ['a', 'b', 'c'];
const NUMBERS = [0, 1, 2, 12, -1, 1.5, 2 ** 53];
const TEXTS = ['', 'a', 'ab', 'AB', 'b', 'bab', '1', '12', 'true', 'ß', 'SS', 'I', 'ı', '🍋'];

const name = pick(...NAMES);
const number = pick(...NUMBERS);
const LONG_INTEGER = '9007199254740993';
const numeral = pick(...NUMBERS, LONG_INTEGER);
const string = pick(...TEXTS);
const scalar = fc.oneof(often(3, number), often(4, string), often(2, pick(true, false, null)));
const json = fc.oneof(often(12, scalar), pick([], [1], {}, { a: 1 })).map((v) => JSON.stringify(v));
const order = pick('<', '<=', '>', '>=');
const names = fc.oneof(often(3, name), often(2, text`${name}.${name}`));

/** A host's field, as Adobe's forms have. */
class Field {
  #value;
  constructor(value, properties) {
    this.#value = value;
    Object.assign(this, properties);
  }
  valueOf() {
    return this.#value;
  }
}

class Instance {
  constructor(properties) {
    Object.assign(this, properties);
  }
}

const ForeignObject = runInNewContext('Object');
const ODD_TEXTS = [' 12 ', '1.', '0x1', '1e999', '1e0', 'Infinity', 'aB', 'abab', 'a\nb', 'i', 'K'];
// prettier-ignore
const ODDITIES = [
  undefined, NaN, Infinity, -Infinity, -0, 0n, 1n, 12n, 2n ** 53n, 2n ** 53n + 1n, Symbol('odd'),
  () => 1, new Date(1), new Map(), new String('ab'), new Number(1), new Uint8Array(1),
];

function hidden(properties) {
  const descriptors = Object.entries(properties).map(([key, value]) => [key, { value }]);
  return Object.defineProperties({}, Object.fromEntries(descriptors));
}

const fieldsOf = (value) =>
  fc
    .record({ a: value, b: value, c: value }, { requiredKeys: [] })
    .map((fields) => ({ ...fields }));

function around(value, isJson) {
  const fields = fieldsOf(value);
  const plain = [often(12, leaf(isJson)), often(6, fields), often(3, some(value, 0, 3))];
  const lists = often(3, some(fields, 0, 3));
  if (isJson) return fc.oneof(...plain, lists);
  const hosts = fc.oneof(
    fc.tuple(value, fields).map((parts) => new Field(...parts)),
    fc.tuple(some(value, 0, 2), fields).map(([list, more]) => Object.assign([...list], more)),
    fields.map((own) => new Instance(own)),
    fields.map((own) => Object.assign(Object.create(null), own)),
    fields.map((own) => Object.assign(new ForeignObject(), own)),
    fields.map((inherited) => Object.create(inherited)),
    fields.map(hidden),
  );
  return fc.oneof(...plain, lists, often(4, hosts));
}

function leaf(isJson) {
  const odd = pick(...ODD_TEXTS, ...(isJson ? [] : ODDITIES));
  return fc.oneof(often(5, scalar), odd);
}

export function events({ isJson = false } = {}) {
  const value = around(around(leaf(isJson), isJson), isJson);
  return fc.oneof(often(8, fieldsOf(value)), often(1, around(value, isJson)));
}

/** Nests tests three deep in a language's connectives. */
function nested(test, connect) {
  const once = fc.oneof(test, connect(test));
  const twice = fc.oneof(once, connect(once));
  return fc.oneof(often(2, test), often(3, connect(test)), often(2, connect(once)), connect(twice));
}

/** What json-formula and JMESPath write alike. */
function projecting(tests) {
  const literal = text`\`${json}\``;
  const bound = text`\`${numeral}\``;
  const relation = fc.oneof(pick('==', '!='), order);
  const simple = fc.oneof(
    text`${pick('@', ...NAMES)} ${relation} ${literal}`,
    name,
    text`!${name}`,
  );
  const filter = fc.oneof(often(2, simple), text`${simple} ${pick('&&', '||')} ${simple}`);
  const suffix = fc.oneof(
    pick('[0]', '[-1]', '[]', '[*]', '[1:]', '.*'),
    text`.${name}`,
    text`[?${filter}]`,
  );
  const selection = text`${name}${some(suffix, 1, 3).map((parts) => parts.join(''))}`;
  const path = fc.oneof(
    often(12, names),
    often(5, selection),
    text`(${selection} | [0])`,
    pick('@'),
  );
  const { value, more } = tests(path, literal);
  const list = some(scalar, 1, 3).map((items) => items.map((item) => JSON.stringify(item)));
  return fc.oneof(
    often(4, text`${value} ${pick('==', '==', '!=')} ${literal}`),
    often(2, text`${literal} ${relation} ${value}`),
    often(3, text`${value} ${order} ${bound}`),
    often(
      2,
      fc
        .tuple(value, order, bound, order, bound)
        .map(([v, a, b, c, d]) => `(${v} ${a} ${b} && ${v} ${c} ${d})`),
    ),
    often(2, value),
    often(3, text`contains(${value}, ${literal})`),
    text`contains(\`[${list}]\`, ${value})`,
    text`contains([${literal}, ${literal}], ${value})`,
    text`length(${selection}) ${relation} ${pick('`0`', '`1`')}`,
    text`${path} ${relation} ${path}`,
    text`(${name} | ${simple})`,
    often(5, more),
  );
}

const symbols = (part) =>
  fc.oneof(
    often(3, text`(${part} && ${part})`),
    often(3, text`(${part} || ${part})`),
    text`(${part} && ${part} || ${part})`,
    often(3, text`!(${part})`),
    text`((${part}) ${pick('==', '!=')} ${pick('`true`', '`false`', '`null`')})`,
  );

const quoted = string.map((value) => JSON.stringify(value));

function formulas() {
  const test = projecting((path, literal) => {
    const changed = text`${pick('lower', 'upper', 'casefold')}(${path})`;
    const value = fc.oneof(
      often(12, path),
      often(3, changed),
      text`${pick('left', 'right')}(${fc.oneof(path, changed)}${pick('', ', 0', ', 2', ', -1')})`,
      text`if(${name}, ${path}, ${fc.oneof(path, literal)})`,
      text`[${path}]`,
      text`if(${name}, a[*], a[0])`,
      text`${pick('lower', '')}(${changed}[0])`,
      text`map(${name}, &${fc.oneof(changed, path)})`,
    );
    const more = fc.oneof(
      often(3, text`${pick('startsWith', 'endsWith')}(${value}, ${quoted})`),
      text`hasProperty(${path}, "${name}")`,
      text`${path} ${pick('==', '!=')} ${pick('true()', 'false()', 'null()', '-1', '$g')}`,
    );
    return { value, more };
  });
  return nested(test, (part) =>
    fc.oneof(
      often(4, symbols(part)),
      text`${pick('and', 'or')}(${part}, ${part})`,
      text`${pick('not', 'and')}(${part})`,
      text`if(${part}, ${part}, ${part})`,
    ),
  );
}

function queries(isCommunity) {
  const test = projecting((path) => {
    const changed = text`${pick('lower', 'upper')}(${path})`;
    const value = isCommunity ? fc.oneof(often(4, path), changed) : path;
    const affix = text`${pick('starts_with', 'ends_with')}(${value}, '${string}')`;
    const bound = text`(let $x = ${path} in $x ${order} \`${number}\`)`;
    return { value, more: isCommunity ? fc.oneof(often(3, affix), bound) : affix };
  });
  return nested(test, symbols);
}

function jsonatas() {
  const literal = json;
  const relation = fc.oneof(pick('=', '!='), order);
  const simple = fc.oneof(text`${pick('$', ...NAMES)} ${relation} ${literal}`, name);
  const filter = fc.oneof(often(2, simple), text`${simple} ${pick('and', 'or')} ${simple}`);
  const suffix = fc.oneof(
    pick('[0]', '[-1]', '[]', '.*'),
    text`.${name}`,
    text`[${filter}]`,
    text`.(${simple})`,
  );
  const selection = text`${name}${some(suffix, 1, 3).map((parts) => parts.join(''))}`;
  const path = fc.oneof(
    often(12, names),
    often(5, selection),
    often(2, text`${pick('$', '$$', '$[0]')}.${names}`),
    pick('$'),
  );
  const changed = text`$${pick('lowercase', 'uppercase')}(${path})`;
  const value = fc.oneof(
    often(12, path),
    often(2, changed),
    often(
      2,
      text`$substring(${fc.oneof(path, changed)}, ${pick(0, 1, -1, -2, -0.5, -9)}${pick('', ', 1', ', 2', ', 9')})`,
    ),
    text`$substring${pick('Before', 'After')}(${path}, ${quoted})`,
    text`(${path} ${pick('??', '?:')} ${literal})`,
  );
  const piece = pick(
    'a',
    'b',
    'ab',
    'B',
    '1',
    'ß',
    'k',
    'i',
    'a?',
    'b*',
    '.',
    '|',
    '\\x61',
    '(a|b)',
    '^',
    '$',
  );
  const pattern = some(piece, 1, 3).map((parts) => parts.join(''));
  const regex = text`/${pick('^', '')}${pattern}${pick('$', '')}/${pick('', '', 'i', 'm')}`;
  const test = fc.oneof(
    often(4, text`${value} ${pick('=', '=', '!=')} ${literal}`),
    often(2, text`${literal} ${relation} ${value}`),
    often(3, text`${value} ${relation} ${numeral}`),
    often(
      2,
      fc
        .tuple(value, order, number, order, number)
        .map(([v, a, b, c, d]) => `(${v} ${a} ${b} and ${v} ${c} ${d})`),
    ),
    often(2, value),
    often(2, text`${literal} in ${value}`),
    often(2, text`${value} in ${fc.oneof(literal, text`[${literal}, ${literal}]`)}`),
    often(2, text`$exists(${value})`),
    often(2, text`$contains(${value}, ${fc.oneof(quoted, regex)})`),
    often(2, text`(${value} ~> ${regex})`),
    text`$count(${selection}) ${relation} ${pick(0, 1)}`,
    text`($x := ${path}; ${pick('', '$x := b;', 'c ? $x := 1;')} $x ${relation} ${literal})`,
    text`${path} ${relation} ${path}`,
  );
  return nested(test, (part) =>
    fc.oneof(
      often(3, text`(${part} and ${part})`),
      often(3, text`(${part} or ${part})`),
      often(3, text`$${pick('not', 'not', 'boolean', 'exists')}(${part})`),
      text`(${part} ? ${part}${fc.oneof(pick(''), text` : ${part}`)})`,
      text`((${part}) ${pick('=', '!=')} ${pick('true', 'false')})`,
    ),
  );
}

export const SOURCES = {
  formula: formulas(),
  jmespath: queries(false),
  community: queries(true),
  jsonata: jsonatas(),
};
