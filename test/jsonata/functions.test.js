// The expected values are those of jsonata 2.3.0.
import { describe } from 'vitest';
import { check, fails } from './support.js';

describe('strings', () => {
  check([
    [
      '[$string(1.0), $string(0.1 + 0.2), $string(1e21), $string(123456789012345678), $string(null), $string($sum)]',
      ['1', '0.3', '1e+21', '123456789012345680', 'null', ''],
    ],
    ['$string({"a": [1 / 3, $sum], "b": missing})', '{"a":[0.333333333333333,""]}'],
    ['$string({"a": [1]}, true)', '{\n  "a": [\n    1\n  ]\n}'],
    ['$string(1 / 0)', fails('D3001')],
    ['$string([1 / 0])', fails('D1001')],
    ['$length("a🍋")', 2],
    [
      '[$substring("a🍋cd", 1, 2), $substring("abcd", -3, 2), $substring("abcd", -9, 2), $substring("abcd", 1, -1), $substring("abcd", 1.5, 1.5)]',
      ['🍋c', 'bc', 'ab', '', 'bc'],
    ],
    [
      '[$substringBefore("a-b-c", "-"), $substringAfter("a-b-c", "-"), $substringAfter("abc", "-")]',
      ['a', 'b-c', 'abc'],
    ],
    ['[$uppercase("straße"), $lowercase("ÀB")]', ['STRASSE', 'àb']],
    ['[$trim("  a \\t\\n b  "), $trim(" "), $trim("a b")]', ['a b', '', 'a b']],
    [
      '[$pad("a", 3), $pad("a", -4, "xy"), $pad("🍋", 2, "🍊"), $pad("abc", 2)]',
      ['a  ', 'xyxa', '🍋🍊', 'abc'],
    ],
    ['[$join(["a", "b"], "-"), $join("a"), $join([])]', ['a-b', 'a', '']],
    ['$join([1])', fails('T0412')],
    ['$uppercase(missing)', undefined],
    ['$uppercase(1)', fails('T0410')],
    ['$uppercase("a", "b")', fails('T0410')],
    ['[$base64encode("a:é"), $base64decode("YTrp"), $base64decode("YQ")]', ['YTrp', 'a:é', 'a']],
    [
      '[$base64decode("w6k="), $base64decode("8J-Niw"), $base64decode("77u/YQ==")]',
      ['é', '🍋', '\ufeffa'],
    ],
    // Not UTF-8: a stray byte, a cut sequence, an overlong one and a surrogate.
    ['["w6n/", "ww==", "wIA=", "7aCA"].$base64decode()', ['Ã©ÿ', 'Ã', 'À\x80', 'í\xa0\x80']],
    ['$base64encode($base64decode("w6n/"))', 'w6n/'],
    [
      '[$encodeUrl("/a b?é"), $encodeUrlComponent("/a b?"), $decodeUrl("%2F%20"), $decodeUrlComponent("%2F%20")]',
      ['/a%20b?%C3%A9', '%2Fa%20b%3F', '%2F ', '/ '],
    ],
    ['$decodeUrl("%E0")', fails('D3140')],
    ['$encodeUrlComponent("\\ud800")', fails('D3140')],
  ]);
});

describe('patterns', () => {
  check([
    [
      '[$contains("abc", "bc"), $contains("abc", /B/), $contains("abc", /B/i), $contains("a\\nb", /^b/m)]',
      [true, false, true, true],
    ],
    [
      '$match("a1b22", /[a-z](\\d+)/)',
      [
        { match: 'a1', index: 0, groups: ['1'] },
        { match: 'b22', index: 2, groups: ['22'] },
      ],
    ],
    ['$match("a1b22", /\\d/, 1)', { match: '1', index: 1, groups: [] }],
    [
      '("a-b").[$split("-"), $split(/-/), $replace(/-/, function($m) { "+" })]',
      ['a', 'b', 'a', 'b', 'a+b'],
    ],
    ['$match("a", /b/)', undefined],
    ['$match("a", /a/, -1)', fails('D3040')],
    ['$match("ab", /x*/)', fails('D1004')],
    ['/(a\\/|[/])/("x/").start', 1],
    ['/b/("abab").next().start', 3],
    ['/b/("ab").next()', undefined],
    [
      '[[$split("a,b,", ",")], [$split("a,b,c", ",", 2)], [$split("abc", "", 2)], [$split("a1b22c", /\\d+/)]]',
      [
        ['a', 'b', ''],
        ['a', 'b'],
        ['a', 'b'],
        ['a', 'b', 'c'],
      ],
    ],
    ['$split("a", "a", -1)', fails('D3020')],
    [
      '[$replace("aXa", "a", "$0"), $replace("aaa", "a", "b", 2), $replace("aaa", /a/, "b", 0)]',
      ['$0X$0', 'bba', 'aaa'],
    ],
    ['$replace("ab", /(a)(x)?/, "[$0|$1|$2|$3|$10|$$|$x|$]")', '[a|a|||a0|$|$x|$]b'],
    ['$replace("abcdefghijk", /(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)/, "$11$12")', 'ka2'],
    ['$replace("a1b2", /\\d/, function($m) { $string($number($m.match) * $m.start) })', 'a1b6'],
    ['$replace("a", /a/, function($m) { 1 })', fails('D3012')],
    ['$replace("a", "", "b")', fails('D3010')],
    ['$replace("a", "a", "b", -1)', fails('D3011')],
    [
      '($at := function($s) { {"match": "b", "start": 1, "end": 2, "groups": ["g"], "next": function() { missing }} }; [$match("abc", $at), $split("abc", $at), $replace("abc", $at, "$1"), $contains("abc", $at)])',
      [{ match: 'b', index: 1, groups: ['g'] }, 'a', 'c', 'agc', true],
    ],
    ['$split("abc", $uppercase)', fails('T1010')],
  ]);
});

describe('numbers', () => {
  check([
    [
      '[$number("-1.5e2"), $number("0x1F"), $number("0o17"), $number("0b11"), $number(true), $number(2)]',
      [-150, 31, 15, 3, 1, 2],
    ],
    ['$number("1 ")', fails('D3030')],
    ['$number("1e999")', fails('D3030')],
    ['$number(null)', fails('T0410')],
    ['[$abs(-2), $floor(-1.5), $ceil(1.2), $sqrt(9), $power(2, -1)]', [2, -2, 2, 3, 0.5]],
    ['$sqrt(-1)', fails('D3060')],
    ['$power(-8, 0.5)', fails('D3061')],
    [
      '[$round(2.5), $round(3.5), $round(-2.5), $round(1.005, 2), $round(4.525, 2), $round(125, -1)]',
      [2, 4, -2, 1, 4.52, 120],
    ],
    [
      '[$random() >= 0, $random() < 1, $count($distinct([1..20].$random())) > 1]',
      [true, true, true],
    ],
    [
      '[$sum([1, 2.5]), $sum([]), $sum(3), $max([1, 3]), $min([-1, 3]), $average([1, 2]), $max([])]',
      [3.5, 0, 3, 3, -1, 1.5],
    ],
    ['$sum(["1"])', fails('T0412')],
    ['[$formatBase(255, 16), $formatBase(-5, 2), $formatBase(2.5)]', ['ff', '-101', '2']],
    ['$formatBase(1, 37)', fails('D3100')],
    [
      '[$formatNumber(1234.5, "#,##0.00"), $formatNumber(1.5, "0,0", {"decimal-separator": ",", "grouping-separator": "."})]',
      ['1,234.50', '1,5'],
    ],
    ['[$formatInteger(21, "w;o"), $parseInteger("XIV", "I")]', ['twenty-first', 14]],
  ]);
});

describe('dates', () => {
  check([
    [
      '[$fromMillis(0), $fromMillis(0, "[D1o] [MNn] [H01]", "+0100"), $fromMillis(missing)]',
      ['1970-01-01T00:00:00.000Z', '1st January 01'],
    ],
    ['[$toMillis("1970-01-02"), $toMillis("2/1/1970", "[D]/[M]/[Y]")]', [86400000, 86400000]],
    ['$toMillis("soon")', fails('D3110')],
    [
      '[$toMillis($now()) = $millis(), $now("[Y]") = $substring($now(), 0, 4), $millis() > 1e12]',
      [true, true, true],
    ],
  ]);
});

describe('arrays', () => {
  check([
    ['[$count([1, 2]), $count("a"), $count(missing)]', [2, 1, 0]],
    ['[[$append([1], [[2]])], [$append(1, 2)], $append(missing, 3)]', [[1, [2]], [1, 2], 3]],
    ['[[$sort([10, 9, 1])], [$sort(["b", "a"])], [$sort(1)]]', [[1, 9, 10], ['a', 'b'], [1]]],
    ['$sort(orders.lines, function($a, $b) { $a.item > $b.item }).price', [4, 2.5, 3]],
    ['$sort([1, "a"])', fails('D3070')],
    ['$reverse(grid)', [[[4]], [3], [1, 2]]],
    ['$sort($shuffle([1..9]))', [1, 2, 3, 4, 5, 6, 7, 8, 9]],
    ['$distinct([1, "1", 1, {"a": [1]}, {"a": [1]}])', [1, '1', { a: [1] }]],
    ['$distinct(["a", "a"])', ['a']],
    ['$distinct(orders.lines[item = "tea"].item)', 'tea'],
    [
      '$zip([1, 2, 3], ["a", "b"], [[0], [1]])',
      [
        [1, 'a', [0]],
        [2, 'b', [1]],
      ],
    ],
  ]);
});

describe('objects', () => {
  check([
    ['[$keys(`opening hours`), $keys(stock), $keys(1)]', ['from', 'to', 'item', 'left']],
    ['$keys({"a": 1})', 'a'],
    [
      '[$lookup(stock, "left"), $lookup($, "name"), $lookup($, "toString"), $lookup($, missing)]',
      [0, 12, 'Corner Shop'],
    ],
    ['$spread(`opening hours`)', [{ from: 9 }, { to: 17.5 }]],
    ['$spread([{"a": 1}])', [{ a: 1 }]],
    ['$merge(stock)', { item: 'tea', left: 12 }],
    ['$merge([1])', fails('T0412')],
    ['$clone(tags)', ['food']],
    ['$each(`opening hours`, function($v, $k) { $k & $v })', ['from9', 'to17.5']],
    ['$sift(`opening hours`, function($v, $k, $o) { $v > $o.from })', { to: 17.5 }],
    ['$sift({"a": 1}, function($v) { false })', undefined],
  ]);
});

describe('higher-order functions, written in place and by name', () => {
  check([
    ['$map(["a", "b"], function($v, $i, $all) { $v & $i & $count($all) })', ['a02', 'b12']],
    [
      '($f := function($v, $i, $all) { $v & $i & $count($all) }; $map(["a", "b"], $f))',
      ['a02', 'b12'],
    ],
    ['$map([1, 2], $string)', ['1', '2']],
    ['$map(1, function($v) { [$v] })', [1]],
    ['$map(missing, function($v) { 1 })', undefined],
    [
      '$map(orders, function($o) { $map($o.lines, function($l) { $l.item }) })',
      [['tea', 'jam'], ['tea'], []],
    ],
    ['$filter([1, 2, 3], function($v, $i) { $i > 0 and $v < 3 })', 2],
    ['($f := function($v, $i) { $i > 0 and $v < 3 }; $filter([1, 2, 3], $f)[])', [2]],
    ['$filter(grid, function($v) { $count($v) = 2 })[0]', [1, 2]],
    ['$reduce([1, 2, 3], function($a, $b, $i) { $a & $b & $i })', '12132'],
    [
      '($f := function($a, $b, $i) { $a & $b & $i }; [$reduce([1, 2, 3], $f), $reduce([1], $f, "x")])',
      ['12132', 'x10'],
    ],
    ['[$reduce([], function($a, $b) { 1 }, 5), $reduce(missing, function($a, $b) { 1 }, 5)]', [5]],
    ['$reduce([1], function($a) { 1 })', fails('D3050')],
    ['[$single(stock, function($v) { $v.left > 0 }).item, $single([7])]', ['tea', 7]],
    ['$single([1, 2])', fails('D3138')],
    ['$single([1], function($v) { false })', fails('D3139')],
    ['$map([1], 1)', fails('T0410')],
  ]);
});

describe('logic', () => {
  check([
    [
      '[0, "", null, [[0]], {}, $sum, 1, "0", [[0, 1]], {"a": 0}].$boolean($)',
      [false, false, false, false, false, false, true, true, true, true],
    ],
    [
      '[$not(0), $not([1]), $not(missing), $exists(closed), $exists(missing)]',
      [true, false, true, false],
    ],
    [
      '[null, 1, "a", true, {}, $sum, /a/].$type($)',
      ['null', 'number', 'string', 'boolean', 'object', 'function', 'function'],
    ],
    ['[$type([]), $type(missing)]', ['array']],
    ['$assert(open)', undefined],
    ['$assert(false, "no")', fails('D3141')],
    ['$error("no")', fails('D3137')],
  ]);
});
