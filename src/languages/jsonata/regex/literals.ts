// Which literals, such as `/a+/i`, are regular expressions. JavaScript's own parser decides.
import { quote } from '../../../values/describe.js';
import { jsonataError } from '../errors.js';

/** Patterns are compiled by recursion, and V8 ends the process if its compiler runs out of stack. */
const DEEPEST_GROUP = 64;
const LONGEST_PATTERN = 32_768;

/** Checks a literal, in linear time. Nothing is compiled until the result is run. */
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

export function invalidRegex(literal: string, error: unknown): Error {
  // A parser's message quotes the whole pattern before it gives the reason.
  const reason = (error as Error).message.split(': ').at(-1);
  return jsonataError('S0303', `The regular expression ${quote(literal)} is invalid: ${reason}`);
}
