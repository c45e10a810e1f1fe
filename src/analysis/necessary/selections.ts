// Values that come out of the record: by names, and by any picking among the elements of arrays.
import {
  ALWAYS,
  anyOf,
  both,
  IS_ARRAY,
  IS_MISSING,
  IS_NULL,
  isSamePlace,
  NEVER,
  passes,
  test,
  type Condition,
  type Pattern,
  type Subject,
  type View,
} from './conditions.js';

export interface Selection {
  readonly kind: 'selection';
  /** Where it comes from, if that is known. The elements of a built array come from there. */
  readonly subject: Subject | undefined;
  /** It is in the `data`, or is a `list` that the program built (or is missing), or may be `either`. */
  readonly origin: 'data' | 'list' | 'either';
  /** Unless this holds, it is missing or null, or if `mayBeEmpty` an empty array. */
  readonly given: Condition;
  readonly mayBeEmpty: boolean;
}

/** The index walks paths by recursion. */
const LONGEST_PATH = 32;
const MOST_VIEWS = 4;
const NOTHING = IS_MISSING | IS_NULL;

export const RECORD = selection({ path: [], views: [], isPart: false }, 'data');

export function selection(
  subject: Subject | undefined,
  origin: Selection['origin'],
  given = ALWAYS,
  mayBeEmpty = false,
): Selection {
  return { kind: 'selection', subject, origin, given, mayBeEmpty };
}

export function fieldOf(node: Selection, names: readonly string[]): Selection {
  if (names.length === 0) return node;
  const { subject, origin, given } = node;
  const isKnown = subject?.views.length === 0 && subject.path.length + names.length <= LONGEST_PATH;
  const path = isKnown && (subject.path.length === 0 ? names : subject.path.concat(names));
  return selection(
    path ? { path, views: subject.views, isPart: subject.isPart } : undefined,
    origin === 'data' ? origin : 'either',
    given,
  );
}

export function elementOf({ subject, origin, given }: Selection): Selection {
  return selection(partOf(subject), origin === 'data' ? origin : 'either', given);
}

/** A new array, of some of these values or of their elements. */
export function listOf({ subject, given }: Selection, further = ALWAYS): Selection {
  return selection(partOf(subject), 'list', both(given, further), true);
}

/** One selection that stands for any of them, if they come from one place. */
export function anyOne(values: readonly Selection[]): Selection | undefined {
  const sources = values.filter(({ given }) => given !== NEVER);
  const subject = sources.at(0)?.subject;
  const isAlike = (other: Selection): boolean =>
    subject !== undefined && other.subject !== undefined && isSamePlace(subject, other.subject);
  if (sources.length > 1 && !sources.every(isAlike)) return undefined;
  return selection(
    partOf(subject),
    values.every(({ origin }) => origin === 'list') ? 'list' : 'either',
    anyOf(sources.map(({ given }) => given)),
    values.some(({ mayBeEmpty }) => mayBeEmpty),
  );
}

export function through({ subject, origin }: Selection, view: View): Selection {
  const isKnown = subject !== undefined && subject.views.length < MOST_VIEWS;
  return selection(
    isKnown
      ? { path: subject.path, views: [...subject.views, view], isPart: subject.isPart }
      : undefined,
    origin === 'data' ? origin : 'either',
  );
}

/** What must hold for the value to have one of the types or to fit the pattern. */
export function fits(value: Selection, types: number, pattern?: Pattern): Condition {
  const emptiness = value.mayBeEmpty ? NOTHING | IS_ARRAY : NOTHING;
  return both((types & emptiness) === 0 ? value.given : ALWAYS, inRecord(value, types, pattern));
}

/** The same, as far as the subject tells. */
export function inRecord(
  { subject, origin }: Selection,
  types: number,
  pattern?: Pattern,
): Condition {
  if (subject === undefined || (origin !== 'data' && (types & IS_ARRAY) !== 0)) return ALWAYS;
  return subject.isPart && passesNothing(subject.views, types, pattern)
    ? ALWAYS
    : test(subject, types, pattern);
}

/** Picking an element that is not there gives null out of nowhere, before or after any view. */
function passesNothing(views: readonly View[], types: number, pattern?: Pattern): boolean {
  for (let i = 0; i <= views.length; i++) {
    const later = views.slice(i);
    if (passes(null, later, types, pattern) || passes(undefined, later, types, pattern))
      return true;
  }
  return false;
}

function partOf(subject: Subject | undefined): Subject | undefined {
  return subject?.isPart === false
    ? { path: subject.path, views: subject.views, isPart: true }
    : subject;
}
