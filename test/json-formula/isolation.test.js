// An expression sees only the data, and one evaluation leaves nothing behind for the next.
import { describe, expect, test } from 'vitest';
import { compile, createEngine, evaluate } from '../../src/index.js';
import { UNKNOWN_FUNCTION } from '../support/outcomes.js';
import { ROUTES, table } from '../support/tables.js';

const INHERITED = ['constructor', '__proto__', 'toString', 'valueOf', 'hasOwnProperty', 'length'];

class Account {
  own = 1;
  get secret() {
    return 'hidden';
  }
}

const holders = [{ a: 1 }, [1], 'text', 5, true, new Account(), Object.create({ secret: 1 })];

table(
  'what JavaScript inherits is no field',
  { holders },
  [...INHERITED, 'secret', 'push'].flatMap((name) => [
    [`holders[*].${name}`, holders.map(() => null)],
    [`holders[*].${name}.name`, holders.map(() => null)],
    [`holders[?${name} || ${name} != \`null\` || ${name} > 0]`, []],
    [`[value(holders[0], "${name}"), hasProperty(holders[0], "${name}")]`, [null, false]],
    [`deepScan(@, "${name}")`, []],
    [`reduce([1, 2], &${name})`, null],
  ]),
);

table('nor a function', {}, [
  ['constructor()', UNKNOWN_FUNCTION],
  ['__proto__()', UNKNOWN_FUNCTION],
  ['valueOf()', UNKNOWN_FUNCTION],
]);

describe.each(INHERITED)('%s is an ordinary key', (key) => {
  const text = `{"${key}":{"x":1}}`;
  table('in and out', { held: JSON.parse(text), plain: { k: 1 } }, [
    [`held.${key}.x`, 1],
    [`[held, plain][?${key}.x == 1].keys(@)`, [[key]]],
    ['[length(held), type(held), !held, toNumber(held)]', [1, 'object', false, null]],
    ['toString(held)', text],
    [`toString({${key}: {x: 1}})`, text],
    [`toString([1, 2][*].{${key}: {x: @}} | [0])`, text],
    [`toString(\`${text}\`)`, text],
    ['toString(merge(held))', text],
    ['toString(fromEntries(entries(held)))', text],
    [`[merge(plain, held).x, {${key}: held.${key}}.x]`, [null, null]],
    [`[held == {${key}: {x: 1}}, plain == held, {${key}: \`{}\`} == plain]`, [true, false, false]],
    ['length(unique([held, plain, merge(held), `{}`]))', 3],
  ]);
});

const bare = Object.assign(Object.create(null), { a: 1 });

table(
  'other objects are data too',
  { bare, tagged: { jmespathType: 'Expref' }, gap: [undefined] },
  [
    ['[bare.a, bare == {a: 1}, toString(bare), merge(bare)]', [1, true, '{"a":1}', { a: 1 }]],
    ['keys(tagged)', ['jmespathType']],
    [
      '[gap[0], gap[*], type(gap[0]), gap == [missing], gap + 1]',
      [null, [null], 'null', true, [1]],
    ],
  ],
);

test('a property added to Object.prototype after a program has warmed up is not read', () => {
  const rows = Array.from({ length: 5000 }, (_, n) => ({ n }));
  const program = compile('[length([?planted == 1]), length([*].planted | [?@]), length([0])]');
  for (let i = 0; i < 20; i++) program.evaluate(rows);
  Object.prototype.planted = 1;
  let result;
  try {
    result = program.evaluate(rows);
  } finally {
    delete Object.prototype.planted;
  }
  expect(result).toEqual([0, 0, 1]);
});

function vandalise(value) {
  if (typeof value !== 'object' || value === null) return;
  Object.values(value).forEach(vandalise);
  value[Array.isArray(value) ? value.length : 'added'] = 'changed';
}

test.each([
  '`[1, {"a": [2]}]`',
  '[[1], {a: [2]}]',
  '`{"a": [1]}`.a',
  '`[[1], [2]]`[?@][]',
  'missing || `[]`',
  'value(`{"k": [1]}`, key)',
  'notNull(missing, `{}`)',
  'merge(`{"a": [1]}`, {b: key})',
  'split("a,b", ",")',
  '[1, 2] * 2',
  'none[*]',
  'none[?a > 1].b',
  'search("x", key)',
  'keys(missing)',
  'reduce(none, &@, `[]`)',
  'reduce([1], &array)',
  '[register("_f", &`[1]`), _f()]',
])('changing the result of %s changes no later one', (source) => {
  for (const route of Object.values(ROUTES)) {
    const program = route(source);
    const result = program.evaluate({ key: 'k', none: [] });
    const original = structuredClone(result);
    vandalise(result);
    expect(program.evaluate({ key: 'k', none: [] })).toEqual(original);
  }
});

test('filter() takes any iterable, and gives the records themselves', () => {
  const records = [{ n: 1 }, { n: 0 }, { n: [] }, { n: 'x' }];
  for (const input of [records, new Set(records), records.values()]) {
    const matches = createEngine().compile('n').filter(input);
    expect(matches.map((match) => records.indexOf(match))).toEqual([0, 3]);
  }
});

test('no data is null', () => expect(evaluate('[@, a]', undefined)).toEqual([null, null]));
