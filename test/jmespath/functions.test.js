import { expect, test } from 'vitest';
import { COMMUNITY_FUNCTIONS } from '../../src/languages/jmespath/functions/index.js';
import { fails, table } from './support.js';

const data = {
  numbers: [100, 25, -3, 25.5],
  words: ['pear', 'Fig', '🍋', '\uffff', 'apple'],
  none: [],
  text: 'a🍋b🍋c',
  object: JSON.parse('{"b": 1, "__proto__": {"x": 2}}'),
  pets: [
    { name: 'Rex', age: 3, kind: 'dog' },
    { name: 'Tom', age: 9, kind: 'cat' },
    { name: 'Ace', age: 3, kind: 'dog' },
    { name: 'Bob', age: 9 },
  ],
};

const invalidType = fails('invalid-type');
const invalidValue = fails('invalid-value');

table('functions of numbers', data, [
  ['[abs(`-2.5`), ceil(`-0.5`), ceil(`1.1`), floor(`-1.1`)]', [2.5, 0, 2, -2]],
  ["abs('1')", invalidType],
  ['[sum(numbers), sum(none), avg(numbers), avg(none)]', [147.5, 0, 36.875, null]],
  ['sum(`[1, "2"]`)', invalidType],
  ['sum(`[1, null]`)', invalidType],
  ['sum(`[1e308, 1e308]`)', fails('not-a-number')],
  ['avg(`[1e308, 1e308]`)', 1e308],
]);

table('ordering', data, [
  ['sort(numbers)', [-3, 25, 25.5, 100]],
  ['sort(words)', ['Fig', 'apple', 'pear', '\uffff', '🍋']],
  ['sort(none)', []],
  ['sort(`[1, "a"]`)', invalidType],
  ['[max(numbers), min(numbers), max(words), min(words)]', [100, -3, '🍋', 'Fig']],
  ['[max(none), min_by(none, &age), sort_by(none, &age)]', [null, null, []]],
  ['sort_by(pets, &age)[*].name', ['Rex', 'Ace', 'Tom', 'Bob']],
  ['sort_by(pets, &name)[0].name', 'Ace'],
  ['[max_by(pets, &age), min_by(pets, &age), max_by(pets, &name)][*].name', ['Tom', 'Rex', 'Tom']],
  ['sort_by(pets, &kind)', invalidType],
  ['sort_by(pets[3:], &kind)', invalidType],
  ['max_by(pets, age)', invalidType],
  ['sort_by(object, &age)', invalidType],
  ['[reverse(text), reverse(numbers)]', ['c🍋b🍋a', [25.5, -3, 25, 100]]],
]);

table('functions of collections', data, [
  ['[length(text), length(numbers), length(object)]', [5, 4, 2]],
  ['length(absent)', invalidType],
  ['map(&kind, pets)', ['dog', 'cat', 'dog', null]],
  ['map(&kind, absent)', invalidType],
  ["[join('-', words[:2]), join('-', none)]", ['pear-Fig', '']],
  ["join('-', numbers)", invalidType],
  [
    '[keys(object), values(object)]',
    [
      ['b', '__proto__'],
      [1, { x: 2 }],
    ],
  ],
  ['keys(none)', invalidType],
  ['merge(pets[0], pets[3])', { name: 'Bob', age: 9, kind: 'dog' }],
  ['merge(object, `{}`) | [keys(@), x]', [['b', '__proto__'], null]],
  ['merge(object, text)', invalidType],
  ['contains(pets, `{"age": 9, "name": "Bob"}`)', true],
  ["[contains(numbers, '25'), contains('a1', `1`), contains(text, '🍋b')]", [false, false, true]],
  ['contains(`["dog", "cow"]`, pets[0].kind)', true],
  ['contains(text, `"\\ud83c"`)', false],
  ["[starts_with(text, 'a🍋'), ends_with(text, 'b'), ends_with(text, '')]", [true, false, true]],
]);

table('conversions', data, [
  ["map(&to_number(@), ['-1.5e2', '007', ' 4 ', '.5', `3`])", [-150, 7, 4, 0.5, 3]],
  ["['', ' ', '0x10', '1,000', 'Infinity', '1e999', `true`, none][*].to_number(@)", []],
  [
    'map(&to_string(@), `["a", 1.5, null, [1, {"b": true}]]`)',
    ['a', '1.5', 'null', '[1,{"b":true}]'],
  ],
  ['[to_array(none), to_array(absent)]', [[], [null]]],
  [
    'map(&type(@), `[1, "", true, [], {}, null]`)',
    ['number', 'string', 'boolean', 'array', 'object', 'null'],
  ],
  ['[not_null(absent, `false`, text), not_null(absent)]', [false, null]],
  ['type(&text)', invalidType],
  ['not_null(&text)', invalidType],
]);

table('bad calls', data, [
  ['lenght(text)', fails('unknown-function')],
  ['toString(text)', fails('unknown-function')],
  ['length()', fails('invalid-arity')],
  ['merge()', fails('invalid-arity')],
  ['sort_by(pets, &age, &name)', fails('invalid-arity')],
  ['text || lenght()', 'a🍋b🍋c'],
]);

table(
  'the further functions',
  data,
  [
    ["[find_first(text, '🍋'), find_last(text, '🍋'), find_first(text, 'z')]", [1, 3, null]],
    ["[find_first(text, '🍋', `2`), find_last(text, '🍋', `0`, `3`)]", [3, 1]],
    ["[find_first(text, '🍋', `-2`), find_last(text, '🍋', `0`, `-2`)]", [3, 1]],
    [
      "[find_last('aaa', 'aa'), find_first(text, ''), find_first(text, 'a', `1e20`)]",
      [1, null, null],
    ],
    ["find_first(text, 'a', `0.5`)", invalidValue],
    ["[lower('ÉA'), upper('straße')]", ['éa', 'STRASSE']],
    [
      "[pad_left(text, `7`), pad_right('a', `3`, '🍋'), pad_left('abc', `2`)]",
      ['  a🍋b🍋c', 'a🍋🍋', 'abc'],
    ],
    ["pad_left(text, `9`, 'ab')", invalidValue],
    ["pad_left(text, `9`, '')", invalidValue],
    ['pad_right(text, `-1`)', invalidValue],
    ["[replace(text, '🍋', '$&'), replace(text, '🍋', '', `1`)]", ['a$&b$&c', 'ab🍋c']],
    ["replace(text, 'a', 'b', `-1`)", invalidValue],
    [
      "[split(text, '🍋'), split(text, '', `2`), split('', ',')]",
      [['a', 'b', 'c'], ['a', '🍋', 'b🍋c'], ['']],
    ],
    [
      "[trim(' \u0085a b\n'), trim_left('  a '), trim_right('  a '), trim('  ')]",
      ['a b', 'a ', '  a', ''],
    ],
    ["[trim(text, 'c🍋a'), trim('🍊', '🍋')]", ['b', '🍊']],
    [
      'items(pets[3])',
      [
        ['name', 'Bob'],
        ['age', 9],
      ],
    ],
    ['from_items(items(object)) == object', true],
    ['from_items(`[["a", 1], ["a", 2]]`)', { a: 2 }],
    ['from_items(`[[1, 2]]`)', invalidValue],
    ['from_items(`[["a"]]`)', invalidValue],
    ['from_items(numbers)', invalidType],
    [
      'group_by(pets, &kind) | [keys(@), dog[*].name]',
      [
        ['dog', 'cat'],
        ['Rex', 'Ace'],
      ],
    ],
    [
      "values(group_by(['__proto__', 'toString', '__proto__'], &@))",
      [['__proto__', '__proto__'], ['toString']],
    ],
    ['group_by(pets, &age)', invalidType],
    [
      'zip(numbers, words[:2])',
      [
        [100, 'pear'],
        [25, 'Fig'],
      ],
    ],
    ['zip(numbers, none)', []],
  ],
  ['community'],
);

test('every function that source can name says what it returns and what it does', () => {
  const named = COMMUNITY_FUNCTIONS.filter(({ name }) => !name.startsWith('%'));
  expect(named).toHaveLength(41);
  expect(named.filter(({ returns, summary }) => !returns || !summary)).toEqual([]);
});
