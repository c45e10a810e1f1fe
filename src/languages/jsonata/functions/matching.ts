// Finds all the matches of a regular expression, or of any function that behaves as one.
import { isNumeric } from '../../../values/big-integers.js';
import { isList } from '../../../values/types.js';
import type { Task } from '../../../vm/frames.js';
import type { Machine } from '../../../vm/machine.js';
import { callFunction } from '../calling/calls.js';
import { runTask } from '../calling/procedures.js';
import { jsonataError } from '../errors.js';
import { fieldOf } from '../navigation.js';
import { Regex, type Match } from '../regex.js';
import { itemsOf } from '../sequences.js';
import { toText } from '../text.js';
import { isFunction, show } from '../types.js';

/** Gives what `finish` makes of up to `limit` matches. */
export function withMatches(
  machine: Machine,
  matcher: unknown,
  text: string,
  limit: number,
  finish: (matches: readonly Match[]) => unknown,
): unknown {
  if (!(limit > 0)) return finish([]);
  if (!(matcher instanceof Regex))
    return runTask(machine, askMatcher(machine, matcher, text, limit, finish));
  const matches = [];
  let match = matcher.first(machine, text);
  while (match !== undefined && matches.push(match) < limit)
    match = matcher.after(machine, text, match);
  return finish(matches);
}

function* askMatcher(
  machine: Machine,
  matcher: unknown,
  text: string,
  limit: number,
  finish: (matches: readonly Match[]) => unknown,
): Task {
  const matches = [];
  // The caller is going to cut the text up.
  machine.scan(text);
  let answer = yield callFunction(machine, matcher, [text]);
  while (answer !== undefined && matches.push(readMatch(machine, answer)) < limit) {
    const next = fieldOf(answer, 'next');
    answer = next === undefined ? undefined : yield callFunction(machine, next, []);
  }
  return finish(matches);
}

function readMatch(machine: Machine, answer: unknown): Match {
  const [text, start, end, groups, next] = ['match', 'start', 'end', 'groups', 'next'].map((name) =>
    fieldOf(answer, name),
  );
  if (!isNumeric(start) && !isList(groups) && !isFunction(next)) {
    throw jsonataError(
      'T1010',
      `Expected the matcher to give an object with match, start, end, groups and next, but found ${show(answer)}`,
    );
  }
  machine.buildEntries(2);
  const match = toText(machine, text);
  const from = isNumeric(start) ? Number(start) : 0;
  const to = isNumeric(end) ? Number(end) : from + match.length;
  return { match, start: from, end: to, groups: itemsOf(groups) };
}
