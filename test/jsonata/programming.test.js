// The expected values are those of jsonata 2.3.0.
import { describe } from 'vitest';
import { check, fails } from './support.js';

describe('operators', () => {
  check([
    ['7 - 2 * 3 + 10 / 4 % 2', 1.5],
    ['-`opening hours`.from', -9],
    ['missing + 1', undefined],
    ['-missing', undefined],
    ['1 / 0', Infinity],
    ['1 & true & null & missing & [1] & {"a": 0.1 + 0.2}', '1truenull[1]{"a":0.3}'],
    [
      '[1 = 1, [1] = [1], {"a": 1, "b": 2} = {"b": 2, "a": 1}, null = null, 1 = "1"]',
      [true, true, true, true, false],
    ],
    ['[missing = missing, missing != 1, closed != 1]', [false, false, true]],
    ['[1 < 2, "b" >= "a", missing < 1]', [true, true]],
    [
      '[1 in [1, 2], "a" in "a", missing in [1], null in [null], [1] in [[1]]]',
      [true, true, false, true, false],
    ],
    ['[1 and "a", 0 or [], missing or 1, [0, [1]] and {"a": 0}]', [true, false, true, true]],
    ['false and $error()', false],
    ['open ? 1 : 2', 1],
    ['closed ? 1', undefined],
    ['closed ? 1 : none ? 2 : 3', 3],
    ['{"a": open ? 1, "b": 2}', { a: 1, b: 2 }],
    ['[0 ?: 1, "x" ?: 1, 0 ?? 1, closed ?? 1, missing ?? 1]', [1, 'x', 0, null, 1]],
    ['1 = 2 ?: 7', 7],
    ['1 ?? 2 + 3', 1],
    ['1 /* two */ + /* four */ 3', 4],
    ['"a" + 1', fails('T2001')],
    ['1 * open', fails('T2002')],
    ['-"a"', fails('D1002')],
    ['(1 / 0) + 1', fails('D1001')],
    ...['+', '-', '*', '/', '%'].flatMap((operator) =>
      [
        'a @ (a / b)',
        '(a / b) @ a',
        '1 @ (-a / b)',
        'a @ big',
        'big @ 1',
        '1 @ (1 / 0)',
        'none @ big',
      ].map((form) => [form.replace('@', operator), fails('D1001'), { a: 1, b: 0, big: Infinity }]),
    ),
    ['1 < "a"', fails('T2009')],
    ['closed < 1', fails('T2010')],
  ]);
});

describe('templates', () => {
  check([
    ['<<{name}: {$count(orders)} orders{missing}>>', 'Corner Shop: 3 orders'],
    ['<<\\{a\\} \\>> b < c\\n{}>>', '{a} >> b < c\n'],
    ['orders.<<{id}/{<<{%.tags}>>}>>', ['A1/["food"]', 'B2/["food"]', 'C3/["food"]']],
    ['<<{open ? {"a": 1} : 2}>>', '{"a":1}'],
  ]);
});

describe('variables', () => {
  check([
    ['($a := 1; $b := $a + 1; $a := $b * 2; $a)', 4],
    ['($a := 1; ($a := 2); $a)', 1],
    ['($a := 1; ($a := $a + 1; $a))', 2],
    ['($a := 1; (false ? $a := 2; $a))', 1],
    ['($a := $b := 3; $a + $b)', 6],
    ['orders[0].$$.name', 'Corner Shop'],
    ['$unbound', undefined],
    ['()', undefined],
    ['($sum := 5; $sum)', 5],
    ['($sum := function($x) { "mine" }; $sum([1]))', 'mine'],
    ['($total := $sum; $sum := 0; $total([1, 2]))', 3],
  ]);
});

describe('functions', () => {
  check([
    ['function($a, $b) { [$a, $b] }(1)', [1]],
    ['λ($a) { $a }(1, 2)', 1],
    ['($n := 1; $get := function() { $n }; $n := 2; $get())', 2],
    ['($adder := function($a) { function($b) { $a + $b } }; $adder(1)(2))', 3],
    ['$map([1, 2], function($v) { function() { $v } }).$()', [1, 2]],
    [
      '($shop := function() { name }; orders.$shop())',
      ['Corner Shop', 'Corner Shop', 'Corner Shop'],
    ],
    ['$map([1, 2], function($v) { name & $v })', ['Corner Shop1', 'Corner Shop2']],
    ['($f := function($n) { $n < 2 ? 1 : $n * $f($n - 1) }; $f(10))', 3628800],
    [
      '($even := function($n) { $n = 0 ? true : $odd($n - 1) }; $odd := function($n) { $n = 0 ? false : $even($n - 1) }; $even(30001))',
      false,
    ],
    ['($add := function($a, $b, $c) { $a & $b & $c }; $add(?, "-", ?)("a", ?)("b"))', 'a-b'],
    ['$substring(?, 1, 2)(name)', 'or'],
    ['name ~> $substringBefore(" ") ~> $uppercase', 'CORNER'],
    ['orders ~> $map(function($o) { $o.id }) ~> $join("")', 'A1B2C3'],
    ['($trim ~> $uppercase ~> $length)(" ab ")', 2],
    ['orders.id.$lowercase()', ['a1', 'b2', 'c3']],
    ['name.$substring(1, 2)', 'or'],
    ['$nothing()', fails('T1006')],
    ['sum(1)', fails('T1005')],
    ['sum(?)', fails('T1007')],
    ['name(?)', fails('T1008')],
    ['1 ~> 2', fails('T2006')],
    ['open.$length()', fails('T0411')],
  ]);
});

describe('signatures', () => {
  check([
    ['function($a, $b)<s-n:s> { $a & $b }("a", 1)', 'a1'],
    ['name.function($a, $b)<s-n:s> { $a & $b }(1)', 'Corner Shop1'],
    ['function($a)<a<n>> { $a }(1)', [1]],
    ['function($a, $b)<(sn)b?> { [$a, $b] }(1)', [1]],
    ['function($a, $b, $c)<n+s> { [$a, $b, $c] }(1, 2, "c")', [1, 2, 'c']],
    ['function($f)<f<n:n>:n> { $f(4) }($sqrt)', 2],
    ['open ? function($a)<s:s> { $a }("x") : 2', 'x'],
    ['function($a)<n> { $a }("1")', fails('T0410')],
    ['function($a)<n> { $a }(1, 2)', fails('T0410')],
    ['function($a)<j> { $a }($sum)', fails('T0410')],
    ['function($a)<a<s>> { $a }([1])', fails('T0412')],
    ['function($a)<n-> { $a }()', fails('T0411')],
  ]);
});

describe('transforms', () => {
  check([
    [
      '(stock ~> |$[left = 0]|{"left": 5, "new": true}|)',
      [
        { item: 'jam', left: 5, new: true },
        { item: 'tea', left: 12 },
      ],
    ],
    [
      '($ ~> |orders.lines|{"total": price * count}, ["price", "count", "codes"]|).orders.lines',
      [
        { item: 'tea', total: 10 },
        { item: 'jam', total: 4 },
        { item: 'tea', total: 6 },
      ],
    ],
    ['[($ ~> |stock|{}, "left"|).stock[0], stock[0]]', [{ item: 'jam' }, { item: 'jam', left: 0 }]],
    ['$map(stock, |$|{"left": left + 1}|).left', [1, 13]],
    ['missing ~> |a|{}|', undefined],
    ['stock ~> |$|1|', fails('T2011')],
    ['stock ~> |$|{}, 1|', fails('T2012')],
    ['1 ~> |$|{}|', fails('T0410')],
    ['{} ~> |$$.stock|{"left": 1}|', fails('D1014')],
  ]);
});

describe('$eval', () => {
  check([
    ['$eval("[1, 2][1]")', 2],
    ['orders.$eval("id")', ['A1', 'B2', 'C3']],
    ['$eval("$ + 1", 2)', 3],
    ['$eval("$", [1])', [1]],
    ['($x := 2; $eval("$eval(\'$x * 3\')"))', 6],
    ['orders#$i.$eval("$i")', [0, 1, 2]],
    ['$map(["1 + 1", "$$.name"], $eval)', [2, 'Corner Shop']],
    ['$eval("function($x) { $x + 1 }")(2)', 3],
    ['$eval(missing)', undefined],
    ['$eval("1 +")', fails('D3120')],
    ['$eval("1 + name")', fails('D3121')],
  ]);
});

describe('syntax errors', () => {
  check([
    ['"open', fails('S0101')],
    ['`open', fails('S0105')],
    ['1 /* open', fails('S0106')],
    ['"\\q"', fails('S0103')],
    ['"\\u12"', fails('S0104')],
    ['1e999', fails('S0102')],
    ['1 2', fails('S0201')],
    ['[1 2]', fails('S0202')],
    ['[1,', fails('S0203')],
    ['1 ! 2', fails('S0204')],
    ['1 +', fails('S0207')],
    ['1 ? 2 :', fails('S0207')],
    ['* 2 +', fails('S0201')],
    ['[1,]', fails('S0211')],
    ['function(a) { 1 }', fails('S0208')],
    ['[1]{"a": 1}[0]', fails('S0209')],
    ['a{"a": 1}{"b": 2}', fails('S0210')],
    ['a := 1', fails('S0212')],
    ['a.1', fails('S0213')],
    ['a@b', fails('S0214')],
    ['a#', fails('S0214')],
    ['a[0]@$x', fails('S0215')],
    ['a^(b)@$x', fails('S0216')],
    ['//', fails('S0301')],
    ['/a', fails('S0302')],
    ['function($a)<n<n>> { 1 }', fails('S0401')],
    ['function($a)<(a<n>)> { 1 }', fails('S0402')],
    ['<<a', fails('S0107')],
    ['<<a}>>', fails('S0108')],
    ['<<{1 +}>>', fails('S0211')],
  ]);
});
