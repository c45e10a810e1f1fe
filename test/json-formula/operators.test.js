import { BY_ZERO, NOT_A_NUMBER, WRONG_ARITY, WRONG_TYPE } from '../support/outcomes.js';
import { table } from '../support/tables.js';

const scalars = { two: 2, nine: 9, zero: 0, big: 1.5e308, digits: '12', word: 'seven', blank: '' };
const others = { yes: true, no: false, nil: null, box: { w: 7 }, bare: {}, none: [] };
const lists = { short: [5], long: [1, 2, 3], inner: [[1]], inners: [[1, 2], [3]] };
const data = { ...scalars, ...others, ...lists };

table('arithmetic', data, [
  ['two + nine', 11],
  ['two - nine', -7],
  ['two * nine', 18],
  ['nine / two', 4.5],
  ['0.1 + 0.2', 0.30000000000000004],
  ['digits + digits', 24],
  ['yes + yes - no', 2],
  ['nil + missing + blank', 0],
  ['word + 1', WRONG_TYPE],
  ['1 - "1.2.3"', WRONG_TYPE],
  ['"$123.00" + 1', WRONG_TYPE],
  ['8 / word', WRONG_TYPE],
  ['box * 2', WRONG_TYPE],
  ['{k: 1} - 1', WRONG_TYPE],
  ['two / zero', BY_ZERO],
  ['0 / 0', BY_ZERO],
  ['two / nil', BY_ZERO],
  ['big + big', NOT_A_NUMBER],
  ['-big - big', NOT_A_NUMBER],
  ['big * 2', NOT_A_NUMBER],
  ['big / 0.1', NOT_A_NUMBER],
  ['[1, big] * 10', NOT_A_NUMBER],
]);

table('numeric strings', {}, [
  ['" \\t12\\n" + 0', 12],
  ['"+5" + "-007"', -2],
  ['"1e3" + "25E-1"', 1002.5],
  ['".5" + 0', 0.5],
  ['"  " + 1', 1],
  ...['5.', '.', '-', '1e', '1 2', '1,000', '1_0', '0x1F', '0o7', '0b1', 'Infinity', 'NaN', '１']
    .concat('1e999')
    .map((text) => [`"${text}" + 0`, WRONG_TYPE]),
]);

table('negative zero is 0', { zero: 0, minus: -1 }, [
  ['-0', 0],
  ['[-zero, zero * minus, zero / minus, `-0`, "-0" * 1]', [0, 0, 0, 0, 0]],
  ['[zero] * minus', [0]],
  ['[ceil(minus / 2), round(minus / 4), trunc(minus / 2), mod(minus, 1)]', [0, 0, 0, 0]],
  ['[toNumber("-0"), toNumber("-0", 2), sign(`-0`), sum([`-0`])]', [0, 0, 0, 0]],
  ['atan2(zero * minus, minus)', Math.PI],
]);

table('unary operators', data, [
  ['-two', -2],
  ['--two', 2],
  ['-digits', -12],
  ['-yes', -1],
  ['-nil', 0],
  ['-short', [-5]],
  ['-inners', [[-1, -2], [-3]]],
  ['-word', WRONG_TYPE],
  ['-box', WRONG_TYPE],
  ['[!zero, !blank, !no, !nil, !none, !bare, !missing]', Array(7).fill(true)],
  ['[!two, !"0", !" ", !yes, ![zero], ![none], !box]', Array(7).fill(false)],
  ['!!word', true],
]);

table('concatenation', data, [
  ['word & "!"', 'seven!'],
  ['two & nine', '29'],
  ['yes & nil & no', 'truefalse'],
  ['1e21 & " " & 1e-7 & " " & 2.50', '1e+21 1e-7 2.5'],
  ['word & box', WRONG_TYPE],
  ['long & "%"', ['1%', '2%', '3%']],
  ['"#" & long', ['#1', '#2', '#3']],
  ['short & long', ['51', '2', '3']],
  ['inner & inners', [['11', '2'], ['3']]],
  ['[box] & ""', WRONG_TYPE],
]);

table('array operands', data, [
  ['long + long', [2, 4, 6]],
  ['10 - long', [9, 8, 7]],
  ['long / 2', [0.5, 1, 1.5]],
  ['[digits, yes, nil] * 2', [24, 2, 0]],
  ['[short + long, short]', [[6, 2, 3], [5]]],
  ['long * short', [5, 0, 0]],
  ['long - none', [1, 2, 3]],
  ['long / short', BY_ZERO],
  ['inner + inners', [[2, 2], [3]]],
  ['inners + inner', [[2, 2], [3]]],
  ['inners * long', [[1, 2], [6], 0]],
  ['none + box', []],
  ['long + box', WRONG_TYPE],
  ['[1, word] + 1', WRONG_TYPE],
]);

table('union', data, [
  ['short ~ long', [5, 1, 2, 3]],
  ['inner ~ inner', [[1], [1]]],
  ['two ~ word ~ no', [2, 'seven', false]],
  ['short ~ nil', [5]],
  ['nil ~ nil', []],
  ['short ~ box', WRONG_TYPE],
  ['short ~ [box]', [5, { w: 7 }]],
]);

table('equality', data, [
  ['[two == 2, two = 2, two != 2, two <> 2]', [true, true, false, false]],
  ['[digits == 12, zero == no, blank == nil, none == bare, short == 5]', Array(5).fill(false)],
  ['[missing == nil, nil == `null`, yes == true(), no != `null`]', Array(4).fill(true)],
  ['inners == `[[1, 2], [3]]`', true],
  ['long == [3, 2, 1]', false],
  ['long == [1, 2]', false],
  ['{a: 1, b: box} == {b: {w: 7}, a: 1}', true],
  ['{a: nil} == {b: nil}', false],
  ['{a: 1} == {a: 1, b: nil}', false],
  ['"\\u00e9" == "e\\u0301"', false],
]);

table('ordering', { ...data, bmp: 'ﬁ', astral: '🍋' }, [
  ['[two < 2, two <= 2, two > 2, two >= 2]', [false, true, false, true]],
  ['[two < nine, two <= nine, two > nine, two >= nine]', [true, true, false, false]],
  ['[digits < "9", digits < nine, nine < digits]', [true, false, true]],
  ['["B" < "a", "a" < "ab", blank < "a", word >= word]', Array(4).fill(true)],
  ['[no < yes, no < "1", nil < 1, nil >= 0, missing <= blank]', Array(5).fill(true)],
  ['[word < 1, word >= 1, "12a" < 13, box < 12, box >= box, short > 1]', Array(6).fill(false)],
  ['bmp < astral', true],
  ['astral <= "ﬁ"', false],
  ['"x" & astral > "x" & bmp', true],
  ['"\\ud83c" < bmp', true],
]);

table('&& and ||', data, [
  ['zero || blank || word', 'seven'],
  ['none || bare', {}],
  ['two && box', { w: 7 }],
  ['two && none && word', []],
  ['two > 1 && word', 'seven'],
  ['two < 1 && word', false],
  ['two > 1 || word', true],
  ['zero && word || nine', 9],
  ['yes || if()', true],
  ['no && nothing()', false],
  ['yes && if()', WRONG_ARITY],
]);

table('precedence', data, [
  ['two + nine * 2', 20],
  ['(two + nine) * 2', 22],
  ['20 - nine - two', 9],
  ['36 / nine / two', 2],
  ['1 + 2 & 3 + 4', '37'],
  ['1 ~ 2 + 3', [4, 5]],
  ['1 ~ 2 * 3', [1, 6]],
  ['1 & 2 == digits', true],
  ['3 > 2 > 1', false],
  ['!zero + 1', 2],
  ['!two == no', true],
  ['-box.w', -7],
  ['!long[5]', true],
  ['yes || no && no', true],
  ['nil || box | w', 7],
  ['(two < nine) * 10', 10],
  ['(box | w) * 3', 21],
  ['inners[] - 1', [0, 1, 2]],
  ['box.* - 2', [5]],
  ['box | * * 2', [14]],
]);
