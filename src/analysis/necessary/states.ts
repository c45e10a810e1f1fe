// What the interpreter holds at one place in the code, and how routes that meet are made one.
import { NEVER } from './conditions.js';
import { meet, type Facts } from './facts.js';
import { anyOne, selection } from './selections.js';
import { truthOf, withoutChoice, type Choice, type Term } from './terms.js';

/** Routes share what they have not touched. */
export interface Stack {
  readonly top: Term;
  readonly rest: Stack | undefined;
}

export interface Loop {
  readonly outer: Loop | undefined;
  /** The current node and the facts from before it. */
  readonly current: Term;
  readonly start: Facts;
  /** What it collects, and what is known where it does. */
  readonly collected: Term[];
  readonly collecting: Facts[];
  hasEnded: boolean;
}

export interface State {
  readonly facts: Facts;
  readonly offset: number;
  readonly stack: Stack | undefined;
  readonly current: Term;
  readonly loop: Loop | undefined;
}

/** What a loop gives that never starts. */
export const NO_ELEMENTS = selection(undefined, 'list', NEVER, true);

/** Every operation on a choice is done for each option. Of more, only the truth is kept. */
const MOST_OPTIONS = 4;

/**
 * The verifier has shown that the states have stacks of one height, and the same blocks. Undefined
 * if they differ beneath the top, as in no compiled code.
 */
export function join(states: readonly State[]): State | undefined {
  const last = states[states.length - 1];
  if (states.length === 1) return last;
  const { offset, stack, current, loop } = last;
  if (states.some((state) => state.stack?.rest !== stack?.rest)) return undefined;
  const isSame = stack === undefined || states.every((state) => state.stack?.top === stack.top);
  const { facts, shared } = meet(states.map((state) => state.facts));
  return {
    facts,
    offset,
    stack: isSame ? stack : { top: choiceOf(states, shared), rest: stack.rest },
    current,
    loop,
  };
}

function choiceOf(states: readonly State[], start: Facts): Term {
  const options = states.map(({ facts, offset, stack }) => ({
    facts,
    offset,
    term: withoutChoice((stack as Stack).top),
  }));
  const terms = options.map(({ term }) => term);
  const merged = terms.every((term) => term.kind === 'selection') ? anyOne(terms) : undefined;
  if (merged !== undefined) return merged;
  const choice: Choice = { kind: 'choice', start, options };
  return options.length > MOST_OPTIONS ? truthOf(choice) : choice;
}
