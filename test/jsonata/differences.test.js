// Each row of the table of differences in docs/jsonata.md. The expected values are model-labelled.
import original from 'jsonata';
import { describe, expect, test } from 'vitest';
import jsonata from '../../src/jsonata.js';
import { check, fails } from './support.js';

describe('where the jsonata package gives something else', () => {
  check([
    ['$split("a🍋", "")', ['a', '🍋']],
    ['"🍋" > "\\uffff"', true],
    ['$sort(["🍋", "\\uffff"])', ['\uffff', '🍋']],
    ['orders.missing[true]', undefined],
    ['missing[$error()]', undefined],
    ['[5, 6]#$i.$i', [0, 1]],
    ['[5, 6][0].$', 5],
    ['(stock)@$s[$s.left > 0].$s.item', 'tea'],
    [
      'stock#$i^(>left)#$j.[$i, $j]',
      [
        [1, 0],
        [0, 1],
      ],
    ],
    ['orders[0]#$i{"a": id, "b": id}', { a: 'A1', b: 'A1' }],
    ['($map([1], function($v) { $keys({"a": 1}) }))', ['a']],
    ['missing.a#$i{"x": 1}', {}],
    ['orders[0].id#$i[]', ['A1']],
    ['stock.(%.name ~> $length())', [11, 11]],
    ['stock^(left).%.open', [true, true]],
    ['{"a": name[]}.a', ['Corner Shop']],
    ['($eval("$x := 1"); $x)', undefined],
    ['function($a, $b)<ua<x>> { [$a, $b] }(1, [2, "c"])', [1, 2, 'c']],
    ['$sum(?)(1)', 1],
    ['$substring(?, 1)(true)', fails('T0410')],
    ['$replace("a", "a", missing)', fails('T0410')],
    ['$formatNumber(1, missing)', fails('T0410')],
    ['{"a": 1} ~> |a|{"b": 1}|', fails('D1014')],
    ['tags[] = tags ? 4[] / 2', 2],
    ['$base64decode("w6k=")', 'é'],
    ['/(/', fails('S0302')],
    ['/+/', fails('S0303')],
  ]);
});

test.each(['$base64decode("w6k=")', '$base64decode($)', '$eval("$base64decode($)")'])(
  "the default export keeps the package's answer for %s",
  async (source) => {
    expect(await jsonata(source).evaluate('w6k=')).toBe(await original(source).evaluate('w6k='));
  },
);
