import { BAD_ARGUMENT, BAD_VALUE, WRONG_TYPE } from '../../support/outcomes.js';
import { table } from '../../support/tables.js';

const data = { word: 'harbour', fruit: 'a🍋b🍋c', long: `${'🍋'.repeat(20)}x${'y'.repeat(40)}z` };

table('case', data, [
  [
    '[upper("straße é"), upper(1.5), upper(true()), upper(missing)]',
    ['STRASSE É', '1.5', 'TRUE', ''],
  ],
  ['lower("ÉA 𐐏")', 'éa 𐐷'],
  ['upper([word])', WRONG_TYPE],
  ['[casefold("Straße"), casefold("I")]', ['strasse', 'i']],
  ['proper("the QUICK o\'neil-smith\\tx")', "The Quick O'Neil-Smith\tX"],
  ['[proper("9lives"), proper("$abc"), proper("ßa"), proper("")]', ['9Lives', '$abc', 'SSa', '']],
  ['proper("𐐷𐐏")', '𐐏𐐷'],
]);

table('code points', data, [
  ['[length(word), length(fruit), length(long), length("\\ud83c")]', [7, 5, 62, 1]],
  ['[codePoint(word), codePoint("🍋"), codePoint("")]', [104, 0x1f34b, null]],
  ['[fromCodePoint(127819), fromCodePoint("65.9"), fromCodePoint(55296)]', ['🍋', 'A', '\ud800']],
  ['fromCodePoint(1114111)', '\u{10ffff}'],
  ['fromCodePoint(1114112)', BAD_VALUE],
  ['fromCodePoint(-1)', BAD_VALUE],
  ['reverse(fruit)', 'c🍋b🍋a'],
]);

table('parts of text', data, [
  ['[left(word), left(fruit, 2), left(word, 0), left(word, 1e300)]', ['h', 'a🍋', '', 'harbour']],
  ['[left(word, 2.9), left(word, "3"), left(word, -0.5)]', ['ha', 'har', '']],
  ['left(word, -1)', BAD_VALUE],
  ['left(123)', WRONG_TYPE],
  ['left(missing)', WRONG_TYPE],
  ['[right(word), right(fruit, 2), right(word, 0), right(word, 99)]', ['r', '🍋c', '', 'harbour']],
  ['right(word, -1)', null],
  ['[mid(fruit, 1, 3), mid(word, 5, 99), mid(word, 99, 1)]', ['🍋b🍋', 'ur', '']],
  ['mid(long, 19, 3)', '🍋xy'],
  ['mid(word, -1, 1)', BAD_VALUE],
  ['mid(word, 1, -1)', BAD_VALUE],
  ['[replace(fruit, 1, 2, "-"), replace(word, 0, 0, 7)]', ['a-🍋c', '7harbour']],
  ['[replace(word, 99, 1, "s"), replace(word, 3, 99, missing)]', ['harbours', 'har']],
  ['replace(word, -1, 1, "")', BAD_VALUE],
  ['replace(word, 1, -1, "")', BAD_VALUE],
  ['replace(word, 1, 1, [word])', WRONG_TYPE],
  [
    '[trim("  a   b "), trim("\\ta \\n b"), trim("   "), trim(word)]',
    ['a b', '\ta \n b', '', 'harbour'],
  ],
  ['[rept("ab", 2.9), rept(word, 0), rept("", 1e300), rept(1, "2")]', ['abab', '', '', '11']],
  ['rept(word, -1)', BAD_VALUE],
]);

table('finding', data, [
  ['[contains(word, "rb"), contains(word, "R"), contains("", "")]', [true, false, true]],
  ['contains("1", 1)', WRONG_TYPE],
  ['contains(missing, "")', WRONG_TYPE],
  ['[startsWith(word, "ha"), startsWith(word, "a"), startsWith(123, 1)]', [true, false, true]],
  ['[endsWith(word, "ur"), endsWith("r", word), endsWith(word, "")]', [true, false, true]],
  [
    '[contains(fruit, "\\ud83c"), startsWith("🍋", "\\ud83c"), endsWith("🍋", "\\udf4b")]',
    [false, false, false],
  ],
  ['[find("r", word), find("r", word, 3), find("c", fruit), find("🍋", fruit, 2)]', [2, 6, 4, 3]],
  ['[find("rope", word), find("harbours", word), find("rb", word, 3)]', [null, null, null]],
  ['[find("", word, 2), find("", word, 7), find("", word, 8), find("", "")]', [2, 7, null, 0]],
  ['find(rept("y", 35) & "z", long)', 26],
  ['find("\\udf4b", fruit)', null],
  ['find("r", word, -1)', BAD_VALUE],
]);

table('wildcards', data, [
  ['search("r?o", word)', [2, 'rbo']],
  ['search("a*r", word)', [1, 'ar']],
  ['search("r", word, 3)', [6, 'r']],
  ['search("*bo", word)', [0, 'harbo']],
  ['search("b*", word)', [3, 'b']],
  ['search("r*", "r")', [0, 'r']],
  ['search("m*pi", "mississipppi")', [0, 'mississipppi']],
  ['search("s*?t", "start")', [0, 'start']],
  ['search("b?c", fruit)', [2, 'b🍋c']],
  ['search("x" & rept("?", 40) & "z", long)[0]', 20],
  ['[search("R", word), search("r?", word, 3), search("h", word, 99)]', [[], [], []]],
  ['[search("*", ""), search("", "")]', [[], []]],
  [String.raw`search("\\*\\?\\\\", "a*?\\")`, [1, '*?\\']],
  [String.raw`search("\\b\\", word)`, [3, 'b']],
  ['search(".(", "a(.(")', [2, '.(']],
  ['search("r", word, -1)', BAD_ARGUMENT],
]);

table('substituting, splitting and joining', data, [
  ['substitute(word, "r", "$&")', 'ha$&bou$&'],
  ['[substitute("a.b", ".", ""), substitute(word, "", "-")]', ['ab', 'harbour']],
  ['[substitute(word, "r", "R", 0), substitute(word, "r", "R", 1)]', ['haRbour', 'harbouR']],
  ['substitute(word, "r", "R", 2)', 'harbour'],
  ['[substitute("aaa", "aa", "b"), substitute("aaa", "aa", "b", 1)]', ['ba', 'ab']],
  ['substitute(fruit, "\\ud83c", "")', data.fruit],
  ['substitute(word, "r", "R", -1)', BAD_VALUE],
  ['split(",a,,b", ",")', ['', 'a', '', 'b']],
  ['split(fruit, "")', ['a', '🍋', 'b', '🍋', 'c']],
  ['split("a.*b", ".*")', ['a', 'b']],
  ['[split("", ""), split("", ","), split(102, 0)]', [[], [''], ['1', '2']]],
  [
    'join([word, 1.5, true(), missing, [word], {a: 1}], "|")',
    'harbour|1.5|true|null|["harbour"]|{"a":1}',
  ],
  [
    '[join(`[]`, "-"), join(word, "-"), join(missing, "-"), join([1, 2], 0)]',
    ['', 'harbour', '', '102'],
  ],
  ['join(@, "")', WRONG_TYPE],
]);
