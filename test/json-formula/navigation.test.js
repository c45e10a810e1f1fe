import { BAD_VALUE } from '../support/outcomes.js';
import { table } from '../support/tables.js';

const data = { a: { b: { c: 1 } }, list: [0, 1, 2, 3, 4], text: 'abc', keyed: { 0: 'x' } };

table('fields and indexes', data, [
  ['a.b.c', 1],
  ["@.a.'b'", { c: 1 }],
  ['[a.x.c, a.b.c.d, text.a, list.a]', [null, null, null, null]],
  ["[list.'0', text.'0', keyed.'0']", [null, null, 'x']],
  ['[list[0], list[4], list[-1], list[-5], list[-0], list[003]]', [0, 4, 4, 0, 0, 3]],
  ['[list[5], list[-6], list[4294967296], list[-99999999999999999999]]', Array(4).fill(null)],
  ['[text[0], keyed[0], missing[0]]', [null, null, null]],
  ['list | [1]', 1],
  ['list | [-12]', null],
  ['list.[1]', [1]],
  ['list | [1.0]', [1]],
  ['missing.{a: b}', { a: null }],
  ['missing.[a]', [null]],
  ['missing.type(@)', 'null'],
  ['Math.asin(0)', 0],
]);

table('slices', data, [
  ['list[1:3]', [1, 2]],
  ['list[:]', [0, 1, 2, 3, 4]],
  ['list[-2:]', [3, 4]],
  ['list[:-3:]', [0, 1]],
  ['list[::2]', [0, 2, 4]],
  ['list[::-1]', [4, 3, 2, 1, 0]],
  ['list[3:0:-2]', [3, 1]],
  ['list[99:-99:-3]', [4, 1]],
  ['list[-99:99:99999999999]', [0]],
  ['[list[3:1], list[1:3:-1], list[9:], list[:0]]', [[], [], [], []]],
  ['list[::0]', BAD_VALUE],
  ['[text[0:1], a[:]]', [null, null]],
]);

table('arrays and objects', data, [
  ['[text, missing, [list[1]]]', ['abc', null, [1]]],
  ["{x: a.b.c, 'y z': missing}", { x: 1, 'y z': null }],
  ['{x: 1, x: text}', { x: 'abc' }],
  ['keys({z: 1, a: 2, z: 3})', ['z', 'a']],
  ["keys({z: 1, '10': 2, '9': 3})", ['9', '10', 'z']],
  ["{'4294967294': 1, '1': 2}", { 4294967294: 1, 1: 2 }],
  ['a.b.[*]', [[1]]],
]);

const teams = [
  { id: 'a', live: true, crew: [{ age: 17 }, { age: 30 }] },
  { id: 'b', live: false, crew: [{ age: 50 }] },
  { id: 'c', live: true, crew: [{ age: 41 }, { age: 12 }], cap: 20 },
];
const shops = { north: { owner: { name: 'Ida' }, stock: [0, 4] }, south: { stock: [9] } };
const ragged = [1, [2, [3]], null, [], { id: 'x' }];

table('projections', { teams, shops, ragged, none: [] }, [
  ['teams[*].id', ['a', 'b', 'c']],
  ['teams[*].cap', [null, null, 20]],
  ['ragged[*].id', [null, null, null, null, 'x']],
  ['teams[1:].id', ['b', 'c']],
  ['teams[*].crew[*].age', [[17, 30], [50], [41, 12]]],
  ['teams[*].crew[0].age', [17, 50, 41]],
  ['teams[*].crew[].age', [17, 30, 50, 41, 12]],
  ['teams[*].id.upper(@)', ['A', 'B', 'C']],
  ['teams[0].id', 'a'],
  ['ragged[]', [1, 2, [3], null, { id: 'x' }]],
  ['ragged[][]', [1, 2, 3, null, { id: 'x' }]],
  ['ragged | []', [1, 2, [3], null, { id: 'x' }]],
  ['[none[*].a, none[], none[?a], `{}`.*]', [[], [], [], []]],
  ['[shops[*], shops[], shops[?@], teams.*, missing[*].a, "a".*]', Array(6).fill(null)],
  ['shops.*.owner.name', ['Ida', null]],
  ['shops | *.stock[0]', [0, 9]],
  ['shops.*.stock[?@ > 0]', [[4], [9]]],
  ['teams[?live].crew[?age > 18].age', [[30], [41]]],
  ['teams[?live].crew[?age < 18].age[]', [17, 12]],
  ['teams[*].[id, live][0]', ['a', 'b', 'c']],
  ['teams[*].{tag: id}.tag', ['a', 'b', 'c']],
  ['teams[*].id[0]', [null, null, null]],
  ['(teams[*].id)[0]', 'a'],
  ['teams[*].id | [0]', 'a'],
  ['teams[*].id | length(@)', 3],
]);

const rows = [{ n: 1, s: 'x' }, { n: '5', s: 'y' }, { n: 9, m: 9 }, { n: null }, {}, 7, null, [1]];

table('filters', { rows, values: [0, 1, '', 'a', [], [0], {}, { a: 0 }, null, false, true] }, [
  ['values[?@]', [1, 'a', [0], { a: 0 }, true]],
  ['values[?!@]', [0, '', [], {}, null, false]],
  ['rows[?n > 2].n', ['5', 9]],
  ['rows[?2 < n].n', ['5', 9]],
  ['rows[?n == 5]', []],
  ['rows[?n == "5"].s', ['y']],
  ['rows[?n < 1]', [{ n: null }, {}, 7, null, [1]]],
  ['rows[?n == `null`]', [{ n: null }, {}, 7, null, [1]]],
  ['rows[?n != `null`].n', [1, '5', 9]],
  ['rows[?n && n == m].n', [9]],
  ['rows[?n > 0 && s == "y"].n', ['5']],
  ['rows[?s == "x" || n >= 9].n', [1, 9]],
  ['rows[?n > 0 && !(s == "x" || s == "y")].n', [9]],
  ['rows[?s >= "y"].n', ['5']],
  ['rows[?@ == `[1]`]', [[1]]],
  ['rows[?n > 0][?n > 2]', [null, null, null]],
  ['rows[?n > 0] | [?n > 2].n', ['5', 9]],
]);
