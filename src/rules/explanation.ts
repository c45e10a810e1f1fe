// Puts the tests that index a rule into words.
import { neighbour } from '../analysis/necessary/comparisons.js';
import {
  ALWAYS,
  conjunctsOf,
  NEVER,
  type Condition,
  type Pattern,
  type Range,
  type Subject,
} from '../analysis/necessary/conditions.js';
import { alternatives, quote } from '../values/describe.js';

export interface Explanation {
  /** False if the rule is run for every event. */
  readonly indexed: boolean;
  /** What an event must pass, all of it, to match. For people to read: the wording may change. */
  readonly tests: readonly string[];
  /** Why there are no tests. */
  readonly reason?: string;
}

/** In the order of the type bits. */
const TYPES = ['missing', 'null', 'false', 'true', 'a number', 'a string', 'an array', 'an object'];
const PLACES = { prefix: 'starts with', suffix: 'ends with', substring: 'contains' };
const SHOWN_KEYS = 12;

const FOREIGN =
  'It is not a program that this package compiled or loaded, so its code cannot be read';
const NO_TEST =
  'It can be true without any field passing a test against a constant that the index knows: ' +
  'equality, membership, a numeric range, a prefix, suffix or part of text, or presence';

export function explain(condition: Condition | undefined): Explanation {
  if (condition === undefined) return { indexed: false, tests: [], reason: FOREIGN };
  if (condition === ALWAYS) return { indexed: false, tests: [], reason: NO_TEST };
  if (condition === NEVER)
    return { indexed: true, tests: [], reason: 'It is never true, and so is never run' };
  return { indexed: true, tests: conjunctsOf(condition).map(wording) };
}

function wording(condition: Condition): string {
  if (condition.kind !== 'test') {
    const parts = condition.parts.map((part) =>
      part.kind === 'test' ? wording(part) : `(${wording(part)})`,
    );
    return parts.join(condition.kind === 'all' ? ' and ' : ' or ');
  }
  const { subject, types, pattern } = condition;
  if (pattern === undefined) return `${nameOf(subject)} ${ofTypes(types)}`;
  return `${nameOf(subject)} ${ofPattern(pattern)}${types === 0 ? '' : ` (or ${ofTypes(types)})`}`;
}

function nameOf({ path, views, isPart }: Subject): string {
  const names = path.map((name) => (/^[a-z_]\w{0,39}$/i.test(name) ? name : quote(name)));
  const field = `${names.join('.') || '@'}${isPart ? '[*]' : ''}`;
  return views.reduce((inner, { name }) => `${name}(${inner})`, field);
}

function ofTypes(types: number): string {
  const named = TYPES.filter((_, bit) => types & (1 << bit));
  const others = TYPES.filter((type) => !named.includes(type));
  return named.length <= others.length
    ? `is ${alternatives(named)}`
    : `is anything but ${alternatives(others)}`;
}

function ofPattern({ kind, keys }: Pattern): string {
  if (kind === 'range') return ofRange(keys[0]);
  if (kind !== 'equal') return `${PLACES[kind]} ${quote(keys[0])}`;
  const shown = keys
    .slice(0, SHOWN_KEYS)
    .map((key) => (typeof key === 'string' ? quote(key) : key));
  if (keys.length === 1) return `== ${shown[0]}`;
  return `in [${shown.join(', ')}${keys.length > SHOWN_KEYS ? ', …' : ''}]`;
}

function ofRange({ low, high }: Range): string {
  const ends = [];
  if (low > -Infinity) ends.push(ofEnd('>', low, neighbour(low, -1)));
  if (high < Infinity) ends.push(ofEnd('<', high, neighbour(high, 1)));
  return ends.join(' and ');
}

/** `>= 5.000000000000001` is better known as `> 5`. */
function ofEnd(order: string, inside: number, outside: number): string {
  return String(outside).length < String(inside).length / 2
    ? `${order} ${outside}`
    : `${order}= ${inside}`;
}
