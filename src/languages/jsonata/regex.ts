// A regular expression is a function from a string to its first match.
import { quote } from '../../values/describe.js';
import { hostFailure } from '../../values/errors.js';
import type { Fields, List } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { nativeValue } from './calling/calls.js';
import { Procedure } from './calling/procedures.js';
import type { RegexEngine, RegexMatcher } from './configuration.js';
import { jsonataError } from './errors.js';
import { toText } from './text.js';

export interface Match {
  readonly match: string;
  readonly start: number;
  readonly end: number;
  readonly groups: List;
}

const SEARCH_WORK = 24;
/** V8 compiles a pattern by recursion, and ends the process if that runs out of stack. */
const DEEPEST_GROUP = 64;
const LONGEST_PATTERN = 32_768;

/** Checks a literal such as `/a+/i`. */
export function parseRegex(literal: string): RegExp {
  const end = literal.lastIndexOf('/');
  if (literal.length > LONGEST_PATTERN || nestingOf(literal) > DEEPEST_GROUP) {
    const message = `Expected a regular expression of at most ${LONGEST_PATTERN} characters, with groups at most ${DEEPEST_GROUP} deep`;
    throw jsonataError('S0303', message);
  }
  try {
    return new RegExp(literal.slice(1, end), `${literal.slice(end + 1).replace(/[^im]/g, '')}g`);
  } catch (error) {
    throw invalidRegex(literal, error);
  }
}

function nestingOf(literal: string): number {
  let [depth, deepest] = [0, 0];
  for (const [part] of literal.matchAll(/\\.|\[(?:\\.|[^\\\]])*\]?|[()]/gs)) {
    if (part === '(') deepest = Math.max(deepest, ++depth);
    else if (part === ')') depth--;
  }
  return deepest;
}

function invalidRegex(literal: string, error: unknown): Error {
  // The engine's message quotes the whole pattern before it gives the reason.
  const reason = (error as Error).message.split(': ').at(-1);
  return jsonataError('S0303', `The regular expression ${quote(literal)} is invalid: ${reason}`);
}

export class Regex extends Procedure {
  readonly #literal: string;
  readonly #matcher: RegexMatcher;

  constructor(literal: string, Engine: RegexEngine | undefined) {
    super();
    const regex = parseRegex(literal);
    this.#literal = literal;
    try {
      this.#matcher = Engine === undefined ? regex : new Engine(regex);
    } catch (error) {
      throw hostFailure('The RegexEngine', error);
    }
  }

  get arity(): number {
    return 2;
  }

  call(machine: Machine, [subject, from]: List): unknown {
    if (subject === undefined) return undefined;
    const text = toText(machine, subject);
    const match = this.first(machine, text, typeof from === 'number' && from > 0 ? from : 0);
    return match && this.withNext(machine, text, match);
  }

  /** The match as an expression sees it, with a function that finds the one after. */
  withNext(machine: Machine, text: string, match: Match): Fields {
    const next = nativeValue(machine, 0, (caller) => {
      const following = this.after(caller, text, match);
      return following && this.withNext(caller, text, following);
    });
    return { match: match.match, start: match.start, end: match.end, groups: match.groups, next };
  }

  test(machine: Machine, text: string): boolean {
    machine.scan(text);
    return this.#search(machine, text, 0) !== null;
  }

  first(machine: Machine, text: string, from = 0): Match | undefined {
    if (from === 0) machine.scan(text);
    const found = this.#search(machine, text, from);
    machine.charge(Math.max(0, (found?.index ?? text.length) - from) >> 1);
    if (found === null) return undefined;
    const match = machine.built(found[0] ?? '');
    const groups = [];
    machine.buildList(6 + 3 * found.length);
    for (let i = 1; i < found.length; i++) groups.push(found[i]);
    return { match, start: found.index, end: found.index + match.length, groups };
  }

  after(machine: Machine, text: string, previous: Match): Match | undefined {
    if (previous.end >= text.length) return undefined;
    const match = this.first(machine, text, previous.end);
    if (match?.match !== '') return match;
    throw jsonataError(
      'D1004',
      `The regular expression ${quote(this.#literal)} matches an empty string, and so would never move on`,
    );
  }

  #search(machine: Machine, text: string, from: number): ReturnType<RegexMatcher['exec']> {
    const matcher = this.#matcher;
    machine.charge(SEARCH_WORK + this.#literal.length);
    matcher.lastIndex = from;
    if (!(matcher instanceof RegExp))
      return machine.callHost('The RegexEngine', () => matcher.exec(text)) ?? null;
    try {
      return matcher.exec(text);
    } catch (error) {
      // V8 finds that a pattern is too large only when it first runs.
      throw error instanceof SyntaxError ? invalidRegex(this.#literal, error) : error;
    } finally {
      // One search can take any time at all, so its work says little.
      machine.checkClock();
    }
  }
}
