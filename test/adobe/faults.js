// Where the package is wrong, as docs/adobe.md lists it. Each test is as narrow as we can make it.
import { ELEMENTWISE } from '../../src/languages/json-formula/editions/elementwise.js';

const { isArray } = Array;
const leaves = (value) => [value].flat(Infinity);
const isEmpty = (value) => isArray(value) && value.length === 0;
const holdsEmpty = (value) => isArray(value) && (value.length === 0 || value.some(holdsEmpty));
const gives = (outcome) => 'value' in outcome;

/** Whether some pair of arrays, at any level, has two lengths. */
function needsPadding(operands) {
  const lists = operands.filter(isArray);
  if (lists.some(({ length }) => length !== lists[0].length)) return true;
  return lists.length > 1 && lists[0].some((_, i) => needsPadding(lists.map((list) => list[i])));
}

function needsInnerPadding([left, right]) {
  return (
    isArray(left) && isArray(right) && left.some((inner, i) => needsPadding([inner, right[i]]))
  );
}

/** Whether two results have the same shape, with `accepts` true of each pair of leaves that differ. */
function differOnly({ theirs, ours }, accepts) {
  const check = (a, b) =>
    isArray(a) && isArray(b) && a.length === b.length
      ? a.every((_, i) => check(a[i], b[i]))
      : a === b || accepts(a, b);
  return gives(theirs) && gives(ours) && check(theirs.value, ours.value);
}

const ARITHMETIC = ['+', '-', '*', '/'];
const ORDERING = ['<', '<=', '>', '>=', 'sort', 'sortBy'];

const fault = (title, names, explains) => ({
  title,
  explains: (verdict) => names.includes(verdict.name) && explains(verdict),
});

/** A fault in handling arrays: the package's own answers for the elements must add up to ours. */
const arrayFault = (title, names, applies) =>
  fault(title, names, (verdict) => applies(verdict) && verdict.isRightByElement());

export const FAULTS = [
  fault(
    'a result that is not finite',
    [...ELEMENTWISE, ...ARITHMETIC, 'datetime', 'time', 'sum', 'avg'],
    ({ theirs, ours }) =>
      ours.error === 'EvaluationError' &&
      leaves(theirs.value).some((leaf) => typeof leaf === 'number' && !Number.isFinite(leaf)),
  ),
  fault(
    'no limit on size',
    ['rept'],
    ({ theirs, ours }) =>
      ours.error === 'LimitError' &&
      (theirs.error === 'RangeError' ||
        leaves(theirs.value ?? []).reduce((length, text) => length + text.length, 0) > 1e8),
  ),
  fault('rounding in binary', ['round', 'trunc'], (verdict) =>
    differOnly(
      verdict,
      (a, b) =>
        !Number.isFinite(a) ||
        leaves(verdict.operands[1]).some(
          (places) => Math.abs(a - b) <= 1.000001 * 10 ** -Math.trunc(places),
        ),
    ),
  ),
  fault(
    'the type of an empty array',
    ['type', 'map', 'sortBy', 'reduce'],
    ({ source, operands: [subject] }) =>
      source === 'type(a)'
        ? isEmpty(subject)
        : source.includes('type(') && isArray(subject) && subject.some(isEmpty),
  ),
  fault('order by UTF-16 unit', ORDERING, ({ operands }) => {
    const text = JSON.stringify(operands);
    return text.includes('😀') && text.includes('\uffff');
  }),
  fault('a partial match at the end', ['find'], (verdict) =>
    differOnly(verdict, (a, b) => typeof a === 'number' && b === null),
  ),
  arrayFault('inner arrays are not padded', [...ARITHMETIC, '&'], ({ operands }) =>
    needsInnerPadding(operands),
  ),
  arrayFault(
    'an object beside an empty array',
    ['&'],
    ({ operands, theirs, ours }) =>
      theirs.error === 'TypeError' && gives(ours) && operands.some(holdsEmpty),
  ),
  arrayFault('padding is not coerced', ['endsWith', 'substitute'], ({ operands }) =>
    needsPadding(operands),
  ),
  arrayFault(
    'substitute() does not treat `which` as an element',
    ['substitute'],
    ({ operands }) =>
      operands.length === 4 &&
      (operands.some(holdsEmpty) || (isArray(operands[3]) && operands[3].some(isArray))),
  ),
  arrayFault('unary minus is not element-wise', ['negate'], ({ operands }) => isArray(operands[0])),
  fault(
    'unary minus refuses malformed text',
    ['negate'],
    ({ operands: [value], theirs, ours }) =>
      typeof value === 'string' && theirs.error === 'TypeError' && ours.value === 0,
  ),
  arrayFault('a second argument is not element-wise', ['toNumber', 'weekday'], ({ operands }) =>
    isArray(operands[1]),
  ),
  fault(
    'a wildcard that matches nothing at the end',
    ['search'],
    (verdict) =>
      leaves(verdict.operands[0]).some((pattern) => String(pattern).endsWith('*')) &&
      differOnly(verdict, (a, b) => isEmpty(a) && isArray(b)),
  ),
  fault(
    'a negative fraction, or blank text, in another base',
    ['toNumber'],
    (verdict) =>
      verdict.operands.length === 2 &&
      differOnly(verdict, (a, b) => (b < 0 && !Number.isInteger(b)) || (a === null && b === 0)),
  ),
  fault(
    '12 months beyond whole years',
    ['datedif'],
    (verdict) =>
      leaves(verdict.operands[2]).includes('ym') &&
      differOnly(verdict, (a, b) => a === 12 && b === 0),
  ),
  fault(
    'digits lost in a deviation',
    ['stdev', 'stdevp', 'stdevA', 'stdevpA'],
    ({ theirs, ours }) =>
      theirs.error === 'EvaluationError'
        ? ours.value < 1e-9
        : Math.abs(theirs.value - ours.value) < 1e-6,
  ),
  fault(
    'inner arrays are read as text',
    ['fromCodePoint'],
    ({ operands: [value] }) => isArray(value) && value.some(isArray),
  ),
  fault(
    'the wrong kind of error',
    ['stdevA'],
    ({ theirs, ours }) => theirs.error === 'EvaluationError' && ours.error === 'TypeError',
  ),
];
