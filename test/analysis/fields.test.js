import { describe, expect, test } from 'vitest';
import { fieldsUnder, mergeFields } from '../../src/analysis/fields.js';
import { internalsOf } from '../../src/engine/program.js';
import * as formula from '../../src/index.js';
import * as jmespath from '../../src/jmespath.js';
import * as jsonata from '../../src/jsonata.js';
import { cut } from './cut.js';

const WHOLE = '@';
const spelt = (fields) => fields.map((path) => path.join('.') || WHOLE).sort();
const functions = {
  host: { parameters: ['value: any'], handler: () => 1 },
  each: { parameters: ['values: array', 'body: expression'], handler: () => 1 },
};

function table(name, api, options, rows) {
  test.each(rows)(`${name}: %s reads %s`, (source, paths) => {
    const expected = paths.split(' ').filter(Boolean).sort();
    const program = api.compile(source, { ...options, functions });
    expect(spelt(program.fields)).toEqual(expected);
    const plain = api.compile(source, { ...options, functions, optimize: false });
    expect(spelt(plain.fields)).toEqual(expected);
    expect(api.load(program.toBytes({ strip: true }), { functions }).fields).toEqual(
      program.fields,
    );
  });
}

for (const edition of ['1.1', '2.0']) {
  table(`json-formula ${edition}`, formula, { edition }, [
    ['total > 9 && customer.city == "Oslo"', 'total customer.city'],
    ['1 + 1', ''],
    ['type(@)', ''],
    ['@', WHOLE],
    ['keys(@)', WHOLE],
    ['!@', WHOLE],
    ['*.a', WHOLE],
    ['a.*.b', 'a'],
    ['a && a.b', 'a'],
    ['a != null() && a.b > 1', 'a.b'],
    ['a == b && a.c', 'a b'],
    ['a == `{}` || a.c', 'a'],
    ['a[0].b[1:].c[].d', 'a.b.c.d'],
    ['sum(lines[*].price)', 'lines.price'],
    ['length(lines[?price > 5])', 'lines.price'],
    ['length(lines) + sum(lines[*].price)', 'lines'],
    ['lines[?price > 5] && id', 'lines id'],
    ['if(lines[?price > 5], id, 0)', 'lines.price id'],
    ['lines[?qty > 1].{sku: item.sku, sum: qty * price}', 'lines.qty lines.item.sku lines.price'],
    ['{x: a, y: b.c} | x.d', 'a.d b.c'],
    ['if(test, a, b).c', 'test a.c b.c'],
    ['(a ~ b)[*].c', 'a.c b.c'],
    ['merge(a, b).c', 'a.c b.c'],
    ['sortBy(rows, &n)[0:3].name', 'rows.n rows.name'],
    ['map(rows, &upper(name))', 'rows.name'],
    ['reduce(rows, &accumulated + current.n, 0)', 'rows.n'],
    ['reduce(rows, &if(accumulated.n > 1, accumulated, current), first).id', 'rows first'],
    ['reduce(rows, &current, first).id > 1', 'rows first'],
    ['value(a, "b").c', 'a.b.c'],
    ['value(a, key).c', 'a key'],
    ['hasProperty(@, "a")', 'a'],
    ['[unique(rows)[*].a, deepScan(b, "c")]', 'rows b'],
    ['rows[?n > $least.n].id', 'rows.n rows.$least.n rows.id'],
    ['[host(a), a.b]', 'a'],
    ['each(rows, &n)', 'rows'],
    ['debug(a).b', 'a'],
    ['_registered(a)', WHOLE],
  ]);
}

for (const edition of ['original', 'community']) {
  table(`JMESPath ${edition}`, jmespath, { edition }, [
    ["people[?age > `20` && city == 'Oslo'].name | [0]", 'people.age people.city people.name'],
    ['a.[b, c]', 'a.b a.c'],
    ['{x: a.b, y: c[0].d}', 'a.b c.d'],
    ['max_by(people, &age).name', 'people.age people.name'],
    ['length(sort_by(people, &age))', 'people.age'],
    ['not_null(a, b).c', 'a.c b.c'],
    ["contains(tags, 'a')", 'tags'],
    ['to_string(a) == a.b', 'a'],
  ]);
}

table('JMESPath', jmespath, { edition: 'community' }, [
  ['let $x = a in rows[?n > $x.least].id', 'a.least rows.n rows.id'],
  ['rows[*].[$.id, n]', 'id rows.n'],
  ['rows[?n > $least].id', 'rows.n rows.id'],
  ['group_by(rows, &kind).a[*].id', 'rows.kind rows.id'],
  ['[$]', WHOLE],
]);

table('JSONata', jsonata, {}, [
  ['a.b[0].c', 'a.b.c'],
  ['$sum(order.item.(price * qty))', 'order.item.price order.item.qty'],
  ['$count(orders[total > 5])', 'orders.total'],
  ['orders[paid].id', 'orders.paid orders.id'],
  ['orders[total > 5] ? 1 : 0', 'orders'],
  ['orders[total > $$.least and kind in $kinds].id', 'orders.total least orders.kind orders.id'],
  ['orders^(>total)[[0..2]].id', 'orders.total orders.id'],
  ['orders{kind: $sum(total)}', 'orders.kind orders.total'],
  ['orders.{kind: total}', 'orders.kind orders.total'],
  ['$substring(name, 1) & $round(n) & $contains(s, /a/)', 'name n s'],
  ['[a & "", a.b]', 'a'],
  ['a ?? b', 'a b'],
  ['$exists(a) ? a.b : $lookup(c, "d")', 'a.b c.d'],
  ['($x := a.b; $x.c + $x.d)', 'a.b.c a.b.d'],
  ['$map(rows, function($v) { $v.n * rate })', 'rows.n rate'],
  ['$filter(rows, function($v) { $v.n > 1 }).id', 'rows.n rows.id'],
  ['$reduce(rows, function($sum, $v) { $sum + $v.n }, 0)', 'rows.n'],
  ['$sort(rows, function($a, $b) { $a.n > $b.n }).id', 'rows.n rows.id'],
  ['($f := function($v) { $v.n * 2 }; [$f(a), $map(rows, $f), b ~> $f()])', 'a.n rows.n b.n'],
  ['function() { a.b }', 'a.b'],
  ['rows.$host(n)', 'rows'],
  ['$host(a)', WHOLE],
  ['a.**.b', 'a'],
  ['$string()', WHOLE],
  ['a.$eval("$$.b")', WHOLE],
]);

test('the fields are worked out once, and cannot be changed', () => {
  const program = formula.compile('a.b');
  expect(program.fields).toBe(program.fields);
  expect([program.fields, program.fields[0]].every(Object.isFrozen)).toBe(true);
});

test('any name is a field', () => {
  expect(formula.compile("['__proto__'.'', 'a.b', '0']").fields).toEqual([
    ['__proto__', ''],
    ['a.b'],
    ['0'],
  ]);
});

test('a global that replaces a built-in may read the whole record', () => {
  const program = jsonata.compile('$count(rows[n > 1])');
  const under = (globals) => fieldsUnder(internalsOf(program).main, program.fields, globals);
  expect([undefined, { other: 1 }].map(under)).toEqual([[['rows', 'n']], [['rows', 'n']]]);
  expect([{ count: () => 1 }, { $count: () => 1 }].map(under)).toEqual([[[]], [[]]]);
});

test('merged fields have no path that starts with another', () => {
  const lists = [[['a', 'b'], ['c']], [['a'], ['c', 'd'], ['e', 'f']], [['c']], []];
  expect(spelt(mergeFields(lists))).toEqual(['a', 'c', 'e.f']);
  expect(mergeFields([...lists, [[]]])).toEqual([[]]);
  expect(mergeFields([])).toEqual([]);
});

describe('large programs', () => {
  const names = Array.from({ length: 5000 }, (_, i) => `f${i}`);

  test.each([' || ', ' + ', ' > 1 && '])('a chain of %s is followed', (operator) => {
    expect(formula.compile(names.join(operator)).fields).toEqual(names.map((name) => [name]));
  });

  test.each([
    ['doubles its objects', `a${'|{a: @, b: @}'.repeat(30)}`],
    ['doubles its paths', `a${'|[a, b]'.repeat(60)}`],
    ['nests loops deeply', `a${'[*].[a'.repeat(40)}${']'.repeat(40)}`],
  ])('one that %s reads the whole record', (_, source) => {
    expect(formula.compile(source).fields).toEqual([[]]);
  });

  test('a very long path is kept whole from part of the way down', () => {
    const program = formula.compile(`${'a.'.repeat(5000)}b`);
    expect(program.fields).toEqual([Array(64).fill('a')]);
  });
});

test('cutting keeps types, lengths and what is at the ends of paths', () => {
  const record = { a: [{ b: { c: 1 }, d: 2 }, [{ d: 3 }], 4], e: 5 };
  expect(cut(record, [['a', 'b']])).toEqual({ a: [{ b: { c: 1 } }, [{}], 4] });
  expect(cut(record, [])).toEqual({});
  expect(cut(record, [[]])).toBe(record);
});
