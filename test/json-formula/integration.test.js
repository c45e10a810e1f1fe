// Section 10 of the specification, but for host functions, which have a file of their own.
import { describe, expect, test } from 'vitest';
import { compile, createEngine, evaluate } from '../../src/index.js';
import { BAD_OPTION, errorOf, outcome, WRONG_TYPE } from '../support/outcomes.js';
import { ROUTES, table } from '../support/tables.js';

table(
  'globals',
  { $g: 'field', $other: 'field', rows: [{ n: 1 }, { n: 3, $g: 0 }], plain: 'field' },
  [
    ['[$g, $list[1], $nil, $other, $none]', [2, 'b', null, 'field', null]],
    ["['$g', @.$g]", ['field', 'field']],
    ['{$g: $g}', { $g: 2 }],
    ['rows[?n > $g].n', [3]],
    ['[map(rows, &$g), reduce(rows, &accumulated + $g)]', [[2, 2], 4]],
    ['plain', 'field'],
  ],
  { globals: { $g: 2, $list: ['a', 'b'], $nil: null, plain: 'global' } },
);

test('globals last for one evaluation, and only own ones count', () => {
  const program = compile('$g');
  expect(program.evaluate({ $g: 0 }, { globals: { $g: 1 } })).toBe(1);
  expect(program.evaluate({ $g: 0 })).toBe(0);
  expect(program.evaluate({ $g: 0 }, { globals: Object.create({ $g: 1 }) })).toBe(0);
});

describe('locale', () => {
  table(
    'affects only casefold()',
    {},
    [['[casefold("Iİ"), lower("I"), upper("i")]', ['ıi', 'i', 'I']]],
    { locale: 'tr' },
  );

  test('may be chosen for one evaluation', () => {
    const program = compile('casefold("I")', { locale: 'tr' });
    expect([program.evaluate({}, { locale: 'de' }), program.evaluate({})]).toEqual(['i', 'ı']);
  });

  test('must be well formed', () => {
    expect(outcome(() => createEngine({ locale: 'en_US' }))).toEqual(BAD_OPTION);
    expect(outcome(() => evaluate('casefold("I")', {}, { locale: '?' }))).toEqual(BAD_OPTION);
  });
});

describe('a custom toNumber', () => {
  const refusal = new Error('No amount');
  function toNumber(text) {
    if (text === 'throw') throw refusal;
    return text.startsWith('$') ? Number(text.slice(1)) : null;
  }

  table(
    'takes the place of the usual one',
    { price: '$2.5', rows: [{ price: '$1' }, { price: '$9' }] },
    [
      ['[price * 2, -price, "$1" + 1, [price] + 1]', [5, -2.5, 2, [3.5]]],
      ['[price > 2, true() < price, price == 2.5, "$10" < "$9"]', [true, true, false, true]],
      ['rows[?price > 5].price', ['$9']],
      [
        '[abs(price), sum(rows[*].price), left("abc", price), toNumber(price)]',
        [2.5, 10, 'ab', 2.5],
      ],
      [
        '[toNumber("1"), toNumber("$x"), toNumber("throw"), "throw" < 1]',
        [null, null, null, false],
      ],
      ['"1" + 1', WRONG_TYPE],
      ['"$Infinity" + 1', WRONG_TYPE],
    ],
    { toNumber },
  );

  test('has its exception kept as the cause', () => {
    const error = errorOf(() => compile('"throw" + 1', { toNumber }).evaluate({}));
    expect(error).toMatchObject({ name: 'TypeError', cause: refusal });
  });

  test('applies to a program that was compiled without it', () => {
    const engine = createEngine({ toNumber: () => 7 });
    expect(engine.load(compile('["1" + 1, toNumber("1")]').toBytes()).evaluate({})).toEqual([8, 7]);
  });
});

function field(id, value) {
  class Field {
    valueOf() {
      return value;
    }
    toJSON() {
      return value;
    }
  }
  return Object.defineProperties(new Field(), { $id: { get: () => id }, $value: { value } });
}

const form = {
  street: field('s', 'Maple'),
  blank: field('b', ''),
  nil: field('z', null),
  counts: Object.defineProperty([field('c0', 10), field('c1', 9)], '$id', { value: 'list' }),
  group: Object.defineProperty({ on: field('o', false) }, '$id', { value: 'group' }),
};

table('hidden properties', form, [
  ['street', 'Maple'],
  [
    '[street.$id, street.$value, counts.$id, group.$id, nil.$id]',
    ['s', 'Maple', 'list', 'group', 'z'],
  ],
  ['[value(street, "$id"), hasProperty(group, "$id"), street.valueOf]', ['s', true, null]],
  [
    '[type(street), type(nil), type(group.on), type(counts[0])]',
    ['string', 'null', 'boolean', 'number'],
  ],
  ['[keys(street), keys(group), length(group), deepScan(@, "$id")]', [[], ['on'], 1, []]],
  [
    '[street == "Maple", nil == `null`, counts == [10, 9], counts[0] > counts[1]]',
    Array(4).fill(true),
  ],
  ['[!blank, !nil, !group.on, !street, if(group.on, 1, 2)]', [true, true, true, false, 2]],
  [
    '[street & nil, counts * 2, -counts[0], upper(street), length(street)]',
    ['Maple', [20, 18], -10, 'MAPLE', 5],
  ],
  [
    '[sum(counts), max(counts), join(counts, "+"), toString(group)]',
    [19, 10, '10+9', '{"on":false}'],
  ],
  ['[contains(counts, 9), length(unique(counts ~ 9)), notNull(nil, 1)]', [true, 2, 1]],
  [
    '[counts[?@ < 10].$id, counts[*].$id, sortBy(counts, &@)[*].$id]',
    [['c1'], ['c0', 'c1'], ['c1', 'c0']],
  ],
  ['toString(sort(counts))', '[9,10]'],
  ['[@][?street == "Maple" && group.on == `false`].street.$id', ['s']],
]);

describe('tracking', () => {
  const TRACK = Symbol.for('track');

  function readsOf(route, source, { rootIsHooked = true, ...options } = {}) {
    const reads = [];
    const hook = (object, key) => reads.push(`${object.id}.${key}`);
    const hooked = (object) => Object.defineProperty(object, TRACK, { value: hook });
    const rows = [hooked({ id: 'r0', n: 1 }), hooked({ id: 'r1', n: 5 })];
    const root = { id: 'root', n: 1, inner: hooked({ id: 'inner', n: 2 }), rows };
    route(source, options).evaluate(rootIsHooked ? hooked(root) : root);
    return reads;
  }

  test.each([
    ['inner.n + missing', ['root.inner', 'inner.n', 'root.missing']],
    ['n || inner', ['root.n']],
    ['rows[*].n', ['root.rows', 'r0.n', 'r1.n']],
    ['rows[?n > 2].id', ['root.rows', 'r0.n', 'r1.n', 'r1.id']],
    ['value(inner, "n")', ['root.inner', 'inner.n']],
  ])('follows the reads of %s', (source, expected) => {
    for (const route of Object.values(ROUTES)) expect(readsOf(route, source)).toEqual(expected);
  });

  test('needs a hook on the root, or the option', () => {
    expect(readsOf(compile, 'inner.n', { rootIsHooked: false })).toEqual([]);
    const reads = readsOf(compile, 'inner.n', { rootIsHooked: false, track: true });
    expect(reads).toEqual(['root.inner', 'inner.n']);
  });
});

describe('the debug callback', () => {
  const value = (value) => ({ kind: 'value', value });
  const hint = (part) => ({ kind: 'hint', message: expect.stringContaining(part) });

  test.each([
    ['debug(1 + 1) + debug(n, "label") + debug(n, &@ * 2)', [value(2), value('label'), value(6)]],
    ['debug(n, `null`)', [value(null)]],
    ['[n, nil, rows[0].a]', []],
    ['nn', [hint('"nn"')]],
    ['rows[?b > 1]', [hint('"b"')]],
    ['rows[*].b', [hint('"b"')]],
    ['rows[3]', [hint('element 3')]],
    ['toNumber("x")', [hint('"x"')]],
  ])('hears of %s', (source, expected) => {
    for (const route of Object.values(ROUTES)) {
      const entries = [];
      const program = route(source, { debug: (entry) => entries.push(entry) });
      program.evaluate({ n: 3, nil: null, rows: [{ a: 1 }] });
      expect(entries).toEqual(expected);
    }
  });
});
