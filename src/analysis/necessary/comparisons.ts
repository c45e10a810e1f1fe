// What follows from comparing a term with a constant.
import { isOrdered, type Relation } from '../../values/operators.js';
import type { JsonValue } from '../../values/types.js';
import {
  ALWAYS,
  anyOf,
  either,
  IS_ANYTHING,
  IS_FALSE,
  IS_MISSING,
  IS_NULL,
  IS_STRING,
  IS_TRUE,
  LONGEST_KEY,
  NEVER,
  typeOf,
  type Condition,
  type Pattern,
  type TextPlace,
} from './conditions.js';
import type { Dialect, Ordering } from './dialect.js';
import { fits, through, type Selection } from './selections.js';
import { truth, unlessTrue, type Term, type Truth } from './terms.js';

type Order = Exclude<Relation, '==' | '!='>;

const MIRRORED = { '==': '==', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;
const OPPOSITE = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;
const UNDECIDED = truth(ALWAYS, ALWAYS, ALWAYS);
/** The types that have only one value. */
const SINGLETONS = IS_MISSING | IS_NULL | IS_FALSE | IS_TRUE;
/** A search starts at every place in the text, so this bounds its time for each. */
const LONGEST_SUBSTRING = 16;

export function comparison(
  left: Term,
  relation: Relation,
  right: Term,
  { missingIsNull }: Dialect,
  ordering: Ordering,
): Truth {
  if (right.kind === 'constant')
    return withConstant(left, relation, right.value, missingIsNull, ordering);
  if (left.kind === 'constant')
    return withConstant(right, MIRRORED[relation], left.value, missingIsNull, ordering);
  return UNDECIDED;
}

/** What must hold for the value to equal one of the constants. */
export function among(
  value: Selection,
  constants: readonly JsonValue[],
  missingIsNull: boolean,
): Condition {
  const keys = [];
  const starts = [];
  let types = 0;
  for (const key of constants) {
    if (typeof key === 'string' && key.length > LONGEST_KEY) starts.push(key);
    else if (typeof key === 'string' || typeof key === 'number') keys.push(key);
    else types |= typesEqualTo(key, missingIsNull);
  }
  const distinct = keys.length > 1 ? [...new Set(keys)] : keys;
  const equal = fits(value, types, keys.length > 0 ? { kind: 'equal', keys: distinct } : undefined);
  if (starts.length === 0) return equal;
  return anyOf([equal, ...starts.map((text) => hasText(value, 'prefix', text))]);
}

/** What must hold for the value to be text with that in it, or else to have one of the types. */
export function hasText(value: Selection, place: TextPlace, text: string, types = 0): Condition {
  if (text === '') return fits(value, types | IS_STRING);
  const most = place === 'substring' ? LONGEST_SUBSTRING : LONGEST_KEY;
  const key = place === 'suffix' ? text.slice(-most) : text.slice(0, most);
  return fits(value, types, { kind: place, keys: [key] });
}

function withConstant(
  term: Term,
  relation: Relation,
  value: JsonValue,
  missingIsNull: boolean,
  ordering: Ordering,
): Truth {
  if (relation !== '==' && relation !== '!=')
    return typeof value === 'number' ? ordered(term, relation, value, ordering) : UNDECIDED;
  const equal = ifEqual(term, value, missingIsNull);
  // Where missing is not null, it is neither equal nor unequal to anything.
  if (relation === '==') return truth(equal, ifUnequal(term, value, missingIsNull, 0));
  if (missingIsNull) return truth(ifUnequal(term, value, true, 0), equal);
  const ifMissing = term.kind === 'truth' ? term.ifMissing : ALWAYS;
  return truth(
    ifUnequal(term, value, false, IS_MISSING),
    either(equal, term.kind === 'selection' ? fits(term, IS_MISSING) : ifMissing),
  );
}

function ifEqual(term: Term, value: JsonValue, missingIsNull: boolean): Condition {
  switch (term.kind) {
    case 'selection':
      return among(term, [value], missingIsNull);
    case 'edge':
      return typeof value === 'string' ? hasText(term.whole, term.place, value) : ALWAYS;
    case 'count':
      return typeof value === 'number' && value !== 0 ? term.given : ALWAYS;
    case 'truth':
      return typeof value !== 'boolean' ? ALWAYS : value ? term.ifTrue : term.ifFalse;
    default:
      return ALWAYS;
  }
}

function ifUnequal(
  term: Term,
  value: JsonValue,
  missingIsNull: boolean,
  without: number,
): Condition {
  switch (term.kind) {
    case 'selection': {
      const excluded = (typesEqualTo(value, missingIsNull) & SINGLETONS) | without;
      return excluded === 0 ? ALWAYS : fits(term, IS_ANYTHING & ~excluded);
    }
    case 'count':
      return value === 0 ? term.given : ALWAYS;
    case 'truth':
      return value === true && term.isBoolean ? unlessTrue(term) : ALWAYS;
    default:
      return ALWAYS;
  }
}

function typesEqualTo(value: JsonValue, missingIsNull: boolean): number {
  return value === null && missingIsNull ? IS_NULL | IS_MISSING : typeOf(value);
}

function ordered(term: Term, order: Order, bound: number, ordering: Ordering): Truth {
  if (term.kind === 'count')
    return isOrdered(0, order, bound) ? truth(ALWAYS, term.given) : truth(term.given, ALWAYS);
  if (term.kind !== 'selection') return UNDECIDED;
  const value = ordering.view === undefined ? term : through(term, ordering.view);
  return truth(
    fits(value, ordering.ifTrue, halfLine(order, bound)),
    fits(value, ordering.ifFalse, halfLine(OPPOSITE[order], bound)),
    ordering.ifMissing === 0 ? NEVER : fits(value, ordering.ifMissing),
  );
}

function halfLine(order: Order, bound: number): Pattern {
  const isAbove = order === '>' || order === '>=';
  // A BigInt that is beyond a large bound may round to it.
  const isOpen = (order === '>' || order === '<') && Math.abs(bound) <= Number.MAX_SAFE_INTEGER;
  const end = isOpen ? neighbour(bound, isAbove ? 1 : -1) : bound;
  const range = isAbove ? { low: end, high: Infinity } : { low: -Infinity, high: end };
  return { kind: 'range', keys: [range] };
}

const double = new Float64Array(1);
const bits = new BigInt64Array(double.buffer);

/** The next double above or below. */
export function neighbour(number: number, direction: 1 | -1): number {
  if (number === 0) return direction * Number.MIN_VALUE;
  double[0] = number;
  bits[0] += Math.sign(number) === direction ? 1n : -1n;
  return double[0];
}
