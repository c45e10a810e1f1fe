import {
  BAD_VALUE,
  BY_ZERO,
  UNKNOWN_FUNCTION,
  WRONG_ARITY,
  WRONG_TYPE,
} from '../../support/outcomes.js';
import { table } from '../../support/tables.js';

const data = { zero: 0, word: 'kiwi', none: [], box: { w: [7] } };

table('logic', data, [
  ['[true(), false(), null()]', [true, false, null]],
  ['[and(word), and(word, box, 1), and(word, none)]', [true, true, false]],
  ['[or(zero), or(zero, none, word), or(missing, "")]', [false, true, false]],
  ['[not(zero), not(word), not(`{}`)]', [true, false, true]],
  ['[if(word, 1, 2), if(none, 1, 2), if(zero < 1 && !none, 1, 2)]', [1, 2, 1]],
  ['[if(zero, 1 / zero, 2), if(word, 1, nothing())]', [2, 1]],
  ['if(word, &word, 2)', WRONG_TYPE],
  ['[notNull(missing, zero, 1), notNull(missing)]', [0, null]],
  ['and(zero, 1 / zero)', BY_ZERO],
  ['or(word, 1 / zero)', BY_ZERO],
  ['notNull(word, 1 / zero)', BY_ZERO],
  ['[debug(word), debug(box, "label"), debug(zero, &@ + 1)]', ['kiwi', data.box, 0]],
]);

table('conversion', data, [
  ['[type(zero), type(word), type(!zero)]', ['number', 'string', 'boolean']],
  ['[type(none), type(box), type(missing)]', ['array', 'object', 'null']],
  [
    '[toArray(none), toArray(word), toArray(box), toArray(missing)]',
    [[], ['kiwi'], [data.box], [null]],
  ],
  [
    '[toString(word), toString(1e21), toString(!zero), toString(missing)]',
    ['kiwi', '1e+21', 'true', 'null'],
  ],
  ['toString([box, "\\"\\n"])', '[{"w":[7]},"\\"\\n"]'],
  ['toString(box, 1.9)', '{\n "w": [\n  7\n ]\n}'],
  ['[toString(box.w, 99), toString(box.w, -1)]', [`[\n${' '.repeat(10)}7\n]`, '[7]']],
  [
    '[toNumber(1.5), toNumber(" 1e2 "), toNumber(""), toNumber(!zero), toNumber(missing)]',
    [1.5, 100, 0, 1, 0],
  ],
  ['[toNumber("10f"), toNumber("1e999"), toNumber(box), toNumber(box.w)]', Array(4).fill(null)],
  ['[toNumber("fF", 16), toNumber("17", 8), toNumber("+101.01", 2)]', [255, 15, 5.25]],
  ['[toNumber("-1.8", 16), toNumber("1.8 ", 16), toNumber(".8", 16)]', [-1.5, 1.5, 0.5]],
  [
    '[toNumber("2", 2), toNumber("0xF", 16), toNumber("1.", 8), toNumber("-", 2)]',
    Array(4).fill(null),
  ],
  ['[toNumber("", 16), toNumber(" ", 16)]', [0, 0]],
  ['toNumber(rept("f", 300), 16)', null],
  ['toNumber("1", 3)', BAD_VALUE],
  ['toNumber(11, 3)', 11],
]);

table('calls fail in order: arguments, then name or arity, then types', data, [
  ['nothing(1 / zero)', BY_ZERO],
  ['abs(1, 1 / zero)', BY_ZERO],
  ['nothing(word)', UNKNOWN_FUNCTION],
  ['ABS(1)', UNKNOWN_FUNCTION],
  ['abs(word, 1)', WRONG_ARITY],
  ['abs(&zero)', WRONG_TYPE],
  ['type(&zero)', WRONG_TYPE],
  ['not(&zero)', WRONG_TYPE],
  ['notNull(1, &zero)', WRONG_TYPE],
  ['avgA([1, 2])', UNKNOWN_FUNCTION],
]);
