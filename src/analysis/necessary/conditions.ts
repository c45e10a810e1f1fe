// What must be so of a record for a program to be true of it. A condition may say too little, which
// costs time, but never too much, which would lose a match.

/** What a test tells apart without looking closer. One bit each. */
export const IS_MISSING = 1;
export const IS_NULL = 2;
export const IS_FALSE = 4;
export const IS_TRUE = 8;
export const IS_NUMBER = 16;
export const IS_STRING = 32;
export const IS_ARRAY = 64;
export const IS_OBJECT = 128;
export const IS_ANYTHING = 255;

/** Undefined is a missing field. */
export type Scalar = undefined | null | boolean | number | bigint | string;

/** A conversion that comes before a test, such as to small letters. Arrays and objects pass as they are. */
export interface View {
  /** Views of one name do the same. */
  readonly name: string;
  convert(value: Scalar, locale: string | undefined): Scalar;
}

/** What a test is about. Its path passes through arrays, and then any of the values found will do. */
export interface Subject {
  readonly path: readonly string[];
  readonly views: readonly View[];
  /** It is not the one value at the path, but may be any element, at any depth, of an array there. */
  readonly isPart: boolean;
}

/** Both ends belong to it. */
export interface Range {
  readonly low: number;
  readonly high: number;
}

export type TextPlace = 'prefix' | 'suffix' | 'substring';

/** Longer text is known by this much of it. */
export const LONGEST_KEY = 1024;

/** Some numbers or strings. */
export type Pattern =
  | { readonly kind: 'equal'; readonly keys: readonly (string | number)[] }
  | { readonly kind: 'range'; readonly keys: readonly [Range] }
  | { readonly kind: TextPlace; readonly keys: readonly [string] };

/** How much a condition is likely to rule out, with the most first. */
export const POINT = 0;
const PRESENCE = 1;
const BAND = 2;
const HALF_LINE = 3;
const ABSENCE = 4;

interface Measures {
  readonly rank: number;
  /** Its keys, counting those of a shared part each time. This can far exceed its memory. */
  readonly size: number;
  readonly depth: number;
}

/** The subject has one of the types, or fits the pattern. */
export interface Test extends Measures {
  readonly kind: 'test';
  readonly subject: Subject;
  readonly types: number;
  readonly pattern: Pattern | undefined;
}

export interface Junction extends Measures {
  readonly kind: 'all' | 'any';
  readonly parts: readonly Condition[];
}

export type Condition = Test | Junction;

export const ALWAYS: Condition = junction('all', []);
export const NEVER: Condition = junction('any', []);

/** Of a longer conjunction only the most telling parts are kept, which keeps all work on it linear. */
const MOST_CONJUNCTS = 32;
const MOST_OF_ALL = IS_MISSING | IS_NUMBER | IS_STRING;

export function test(subject: Subject, types: number, pattern?: Pattern): Condition {
  if (types === 0 && pattern === undefined) return NEVER;
  if ((types & MOST_OF_ALL) === MOST_OF_ALL) return ALWAYS;
  const rank = passes(undefined, subject.views, types, pattern) ? ABSENCE : rankOf(pattern);
  const size = (types === 0 ? 0 : 1) + (pattern?.keys.length ?? 0);
  return { kind: 'test', rank, size, depth: 0, subject, types, pattern };
}

export function passesWhenMissing({ rank }: Test): boolean {
  return rank === ABSENCE;
}

/** Whether a test would pass a value that is null or missing. */
export function passes(
  nothing: null | undefined,
  views: readonly View[],
  types: number,
  pattern: Pattern | undefined,
): boolean {
  const value = viewed(nothing, views, undefined);
  if ((types & typeOf(value)) !== 0) return true;
  if (pattern === undefined || value === undefined || value === null) return false;
  if (pattern.kind === 'equal') return pattern.keys.includes(value as string | number);
  if (pattern.kind !== 'range') return typeof value === 'string' && value.includes(pattern.keys[0]);
  return typeof value === 'number' && value >= pattern.keys[0].low && value <= pattern.keys[0].high;
}

export function viewed(value: Scalar, views: readonly View[], locale: string | undefined): Scalar {
  let result = value;
  for (let i = 0; i < views.length; i++) result = views[i].convert(result, locale);
  return result;
}

export function typeOf(value: unknown): number {
  if (typeof value === 'string') return IS_STRING;
  if (typeof value === 'number' || typeof value === 'bigint') return IS_NUMBER;
  if (typeof value === 'boolean') return value ? IS_TRUE : IS_FALSE;
  if (value === undefined || value === null) return value === null ? IS_NULL : IS_MISSING;
  return Array.isArray(value) ? IS_ARRAY : IS_OBJECT;
}

export function allOf(conditions: readonly Condition[]): Condition {
  if (conditions.length === 1) return conditions[0];
  if (conditions.includes(NEVER)) return NEVER;
  const flat: Condition[] = [];
  for (const condition of conditions) {
    if (condition.kind === 'all') flat.push(...condition.parts);
    else flat.push(condition);
  }
  if (flat.length > MOST_CONJUNCTS) flat.sort((a, b) => a.rank - b.rank).length = MOST_CONJUNCTS;
  const parts = withRangesJoined(flat);
  if (parts.includes(NEVER)) return NEVER;
  return parts.length === 0 ? ALWAYS : parts.length === 1 ? parts[0] : junction('all', parts);
}

export function anyOf(conditions: readonly Condition[]): Condition {
  if (conditions.includes(ALWAYS)) return ALWAYS;
  const parts = conditions.filter((condition) => condition !== NEVER);
  return parts.length === 0 ? NEVER : parts.length === 1 ? parts[0] : junction('any', parts);
}

export function both(first: Condition, second: Condition): Condition {
  return first === ALWAYS ? second : second === ALWAYS ? first : allOf([first, second]);
}

/** As `anyOf`, but it makes one test of two if the second only adds types. */
export function either(first: Condition, second: Condition): Condition {
  if (first === NEVER || second === NEVER) return first === NEVER ? second : first;
  const addsTypes = first.kind === 'test' && second.kind === 'test' && second.pattern === undefined;
  return addsTypes && first.subject === second.subject
    ? test(first.subject, first.types | second.types, first.pattern)
    : anyOf([first, second]);
}

export function conjunctsOf(condition: Condition): readonly Condition[] {
  return condition.kind === 'all' ? condition.parts : [condition];
}

export function areSameViews(views: readonly View[], others: readonly View[]): boolean {
  return views.length === others.length && views.every(({ name }, i) => name === others[i].name);
}

function rankOf(pattern: Pattern | undefined): number {
  if (pattern?.kind !== 'range') return pattern === undefined ? PRESENCE : POINT;
  const [{ low, high }] = pattern.keys;
  return low === -Infinity || high === Infinity ? HALF_LINE : BAND;
}

function junction(kind: Junction['kind'], parts: readonly Condition[]): Junction {
  let rank = kind === 'all' ? ABSENCE : POINT;
  let size = 0;
  let depth = 0;
  for (const part of parts) {
    rank = kind === 'all' ? Math.min(rank, part.rank) : Math.max(rank, part.rank);
    size += part.size;
    depth = Math.max(depth, part.depth + 1);
  }
  return { kind, rank, size, depth, parts };
}

type RangeTest = Test & { readonly pattern: { readonly kind: 'range' } };

/** `a >= 1` and `a < 2` are each true of half of all numbers, and together of few. */
function withRangesJoined(conditions: readonly Condition[]): Condition[] {
  const joined: Condition[] = [];
  for (const condition of conditions) {
    const at = boundsOneValue(condition)
      ? joined.findIndex(
          (other) => boundsOneValue(other) && isSamePlace(condition.subject, other.subject),
        )
      : -1;
    if (at < 0) joined.push(condition);
    else joined[at] = overlap(joined[at] as RangeTest, condition as RangeTest);
  }
  return joined;
}

/** Two tests of parts may be about different elements. */
function boundsOneValue(condition: Condition): condition is RangeTest {
  return (
    condition.kind === 'test' && condition.pattern?.kind === 'range' && !condition.subject.isPart
  );
}

export function isSamePlace(a: Subject, b: Subject): boolean {
  const isSamePath =
    a.path.length === b.path.length && a.path.every((name, i) => name === b.path[i]);
  return isSamePath && areSameViews(a.views, b.views);
}

function overlap(first: RangeTest, second: RangeTest): Condition {
  const low = Math.max(first.pattern.keys[0].low, second.pattern.keys[0].low);
  const high = Math.min(first.pattern.keys[0].high, second.pattern.keys[0].high);
  const pattern: Pattern | undefined =
    low <= high ? { kind: 'range', keys: [{ low, high }] } : undefined;
  return test(first.subject, first.types & second.types, pattern);
}
