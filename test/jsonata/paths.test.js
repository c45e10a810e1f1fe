// The expected values are those of jsonata 2.3.0.
import { describe } from 'vitest';
import { check, fails } from './support.js';

describe('fields', () => {
  check([
    ['name', 'Corner Shop'],
    ['`opening hours`.to', 17.5],
    ['$."opening hours".from', 9],
    ['closed', null],
    ['missing.deeper', undefined],
    ['name.length', undefined],
    ['tags.length', undefined],
    ['tags', ['food']],
    ['none', []],
    ['grid', [[1, 2], [3], [[4]]]],
    ['orders.id', ['A1', 'B2', 'C3']],
    ['orders.lines.item', ['tea', 'jam', 'tea']],
    ['orders.lines.codes', [1, 2, 3]],
    ['orders[0].lines[1].codes', [3]],
    ['orders.lines.missing', undefined],
    ['constructor', undefined],
    ['$.__proto__', undefined],
    ['{"and": 1}.and', 1],
  ]);
});

describe('an array as the input', () => {
  check([
    ['a', 1, [{ a: [1] }]],
    ['$.a', [1], [{ a: [1] }]],
    ['$', [1], [1]],
    ['$[0]', [1, 2], [[1, 2], [3]]],
    ['a[0]', 1, [{ a: [1, 2] }, { a: [3] }]],
    ['$.a[0]', [1, 3], [{ a: [1, 2] }, { a: [3] }]],
    ['a', [1, 2], [[{ a: 1 }], [[{ a: 2 }]]]],
    ['{"all": $}', { all: [1] }, [1]],
    ['$count($)', 0, []],
    ['*', [1, 2, 3], [1, [2, [3]]]],
    ['b[a != b].c', undefined, [{ b: [[{ c: 'b' }, { a: '', b: 2.5 }]] }]],
    ['$string()', '[1]', [1]],
  ]);
});

describe('predicates', () => {
  check([
    ['orders[0].id', 'A1'],
    ['orders[-1].id', 'C3'],
    ['orders[1.9].id', 'B2'],
    ['orders[-1.5].id', 'B2'],
    ['orders[3]', undefined],
    ['orders.lines[0].item', ['tea', 'tea']],
    ['(orders.lines)[0].item', 'tea'],
    ['orders.lines[-1].price', [4, 3]],
    ['orders[[2, 0, 0]].id', ['A1', 'A1', 'C3']],
    ['orders[[0..1]].id', ['A1', 'B2']],
    ['orders[lines].id', ['A1', 'B2']],
    ['orders[$count(lines)].id', 'B2'],
    ['($i := 1; orders[$i].id)', 'B2'],
    ['orders.lines[price > 2.5].item', ['jam', 'tea']],
    ['orders.lines[item = "tea"][0].price', [2.5, 3]],
    ['orders.lines[item = "tea" and count > 2 or price = 4].price', [2.5, 4]],
    ['orders.lines[3 in codes].item', 'jam'],
    ['orders.lines[item ~> /^J/i].price', 4],
    ['orders[lines[price = 3]].id', 'B2'],
    ['grid[0]', [1, 2]],
    ['grid[2][0]', [4]],
    ['grid[$ = [3]]', [3]],
    ['name[0]', 'Corner Shop'],
    ['name[1]', undefined],
    ['[1, 2, 3][$ > 1][0]', 2],
    ['{"a": {"b": $map([1, 2], function($v) { {"x": $v}.x[] })}}.a.b[0]', 1],
    ['{"b": $map([1, 2], function($v) { {"x": $v}.x[] })}.b[0]', 1],
    ['orders[1 / 0]', fails('D1001')],
  ]);
});

describe('keeping an array', () => {
  check([
    ['name[]', ['Corner Shop']],
    ['missing[]', undefined],
    ['none[]', []],
    ['orders[0][].id', ['A1']],
    ['orders[id = "A1"].id[]', ['A1']],
    ['orders[1].lines.(price)[]', [3]],
    ['$keys({"a": 1})[]', ['a']],
    ['{"a": 1} ~> $keys()[]', ['a']],
    ['orders[1].(id[])', 'B2'],
    ['orders[1].[id, 1][]', [['B2', 1]]],
    ['(name)[]', 'Corner Shop'],
  ]);
});

describe('wildcards', () => {
  check([
    ['`opening hours`.*', [9, 17.5]],
    ['stock.*', ['jam', 0, 'tea', 12]],
    ['{"a": [1]}.*', [1]],
    ['{}.*', undefined],
    ['name.*', undefined],
    ['**.price', [2.5, 4, 3]],
    ['stock.**', [{ item: 'jam', left: 0 }, 'jam', 0, { item: 'tea', left: 12 }, 'tea', 12]],
    ['$count(**)', 39],
    ['*.from', 9],
  ]);
});

describe('array constructors', () => {
  check([
    ['[name, tags, missing, [tags]]', ['Corner Shop', 'food', ['food']]],
    ['[grid]', [[1, 2], [3], [[4]]]],
    ['[1..3, 7, 5..4]', [1, 2, 3, 7]],
    ['[missing..3]', []],
    ['orders.[id]', [['A1'], ['B2'], ['C3']]],
    ['orders[0].[id, 1]', ['A1', 1]],
    ['orders.[lines.price]', [[2.5, 4], [3], []]],
    [
      'orders.(lines.[item, count])',
      [
        ['tea', 4],
        ['jam', 1],
        ['tea', 2],
      ],
    ],
    ['orders.([id])', ['A1', 'B2', 'C3']],
    ['orders.[id, 1].$count($)', [2, 2, 2]],
    ['($pairs := orders[1].[id, 1]; $pairs.$count($))', 2],
    ['[[1, 2], [3]].$sum($)', [3, 3]],
    ['[1..0].("x")', []],
    ['[[1, 2][0], [3][1]]', [1]],
    ['[1..1.5]', fails('T2004')],
    ['["a"..2]', fails('T2003')],
    ['[0..1e7]', fails('D2014')],
  ]);
});

describe('object constructors and grouping', () => {
  check([
    ['{"a": name, "b": missing, "c": closed}', { a: 'Corner Shop', c: null }],
    [
      'orders.{"id": id, "total": $sum(lines.(price * count))}',
      [{ id: 'A1', total: 14 }, { id: 'B2', total: 6 }, { id: 'C3' }],
    ],
    ['stock.{item: left}', [{ jam: 0 }, { tea: 12 }]],
    [
      'stock.{item: left, "fixed": 1, missing: 2}',
      [
        { jam: 0, fixed: 1 },
        { tea: 12, fixed: 1 },
      ],
    ],
    ['orders.lines{item: price}', { tea: [2.5, 3], jam: 4 }],
    ['orders.lines{item: price[]}', { tea: [2.5, 3], jam: [4] }],
    [
      'orders.lines{item: {"n": $count($), "most": $max(count)}}',
      { tea: { n: 2, most: 4 }, jam: { n: 1, most: 1 } },
    ],
    ['orders.lines{item: $.(price * count)}', { tea: [10, 6], jam: 4 }],
    ['orders{"ids": id}', { ids: ['A1', 'B2', 'C3'] }],
    ['none{id: 1}', {}],
    ['none{"a": 1}', { a: 1 }],
    ['stock{item: left}.tea', 12],
    ['grid.{"row": $}', [{ row: [1, 2] }, { row: 3 }, { row: [4] }]],
    ['orders.lines{price: item}', fails('T1003')],
    ['stock.{left: item}', fails('T1003')],
    ['stock{item: 1, "tea": 2}', fails('D1009')],
    ['stock.{item: 1, "tea": 2}', fails('D1009')],
    ['{"a": 1, "a": 2}', fails('D1009')],
    ['{"_jsonata_lambda": true}', fails('D1013')],
  ]);
});

describe('order-by', () => {
  check([
    ['orders.lines^(price).price', [2.5, 3, 4]],
    ['orders.lines^(>item, <count).count', [2, 4, 1]],
    ['orders.lines^(codes[0]).price', [2.5, 4, 3]],
    ['orders.lines^(>codes[0]).price', [4, 2.5, 3]],
    ['orders.lines^(item)[-1].price', 3],
    ['orders.lines.price^(>$)', [4, 3, 2.5]],
    ['none^(a)', undefined],
    ['name^($)', 'Corner Shop'],
    ['[{"a": null}]^(a)', { a: null }],
    ['[{"a": 1}, {"a": "b"}]^(a)', fails('T2007')],
    ['[{"a": 1}, {"a": true}]^(a)', fails('T2008')],
  ]);
});

describe('positions, joins and parents', () => {
  check([
    [
      'orders#$i.{"at": $i, "id": id}',
      [
        { at: 0, id: 'A1' },
        { at: 1, id: 'B2' },
        { at: 2, id: 'C3' },
      ],
    ],
    ['orders.lines#$i.$i', [0, 1, 0]],
    ['orders#$i[$i > 0].id', ['B2', 'C3']],
    ['orders[id != "A1"]#$i.$i', [0, 1]],
    ['orders^(>id)#$i.(id & $i)', ['C30', 'B21', 'A12']],
    ['orders#$i^(>id).$i', [2, 1, 0]],
    ['orders#$i.lines[0].$i', 0],
    ['orders#$i.lines{item: $i}', { tea: [0, 1], jam: 0 }],
    [
      'orders#$i.[id, $i]',
      [
        ['A1', 0],
        ['B2', 1],
        ['C3', 2],
      ],
    ],
    [
      'stock@$s.orders.lines[item = $s.item].{"item": item, "left": $s.left}',
      [
        { item: 'jam', left: 0 },
        { item: 'tea', left: 12 },
        { item: 'tea', left: 12 },
      ],
    ],
    [
      'stock@$s.orders@$o[$s.item in $o.lines.item]{$s.item: $o.id}',
      { jam: 'A1', tea: ['A1', 'B2'] },
    ],
    ['stock@$s.name', ['Corner Shop', 'Corner Shop']],
    ['orders.lines.%.id', ['A1', 'A1', 'B2']],
    [
      'orders.lines.{"order": %.id, "shop": %.%.name}',
      [
        { order: 'A1', shop: 'Corner Shop' },
        { order: 'A1', shop: 'Corner Shop' },
        { order: 'B2', shop: 'Corner Shop' },
      ],
    ],
    ['orders.lines[%.id = "B2"].price', 3],
    ['(orders.lines).(%.id & item)', ['A1tea', 'A1jam', 'B2tea']],
    ['orders.(lines).codes.%.%.id', ['A1', 'A1', 'A1']],
    ['orders.lines.item^(>%.price)', ['jam', 'tea', 'tea']],
    ['*.from.%.to', 17.5],
    ['%', fails('S0217')],
    ['$.%', fails('S0217')],
    ['orders.%.%', fails('S0217')],
  ]);
});
