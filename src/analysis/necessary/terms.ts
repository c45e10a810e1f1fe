// What the analysis knows of a value on the stack.
import type { JsonValue } from '../../values/types.js';
import {
  ALWAYS,
  both,
  either,
  IS_ANYTHING,
  IS_ARRAY,
  IS_FALSE,
  IS_MISSING,
  IS_NULL,
  IS_OBJECT,
  NEVER,
  type Condition,
  type Pattern,
} from './conditions.js';
import { assume, since, type Facts } from './facts.js';
import { fits, inRecord, type Selection } from './selections.js';

export interface Constant {
  readonly kind: 'constant';
  readonly value: JsonValue;
}

/** A value of which only this is known: what must hold for it to be true, false or missing. */
export interface Truth {
  readonly kind: 'truth';
  readonly ifTrue: Condition;
  /** For any false value but a missing one. */
  readonly ifFalse: Condition;
  readonly ifMissing: Condition;
  /** It is true, false, null or missing. */
  readonly isBoolean: boolean;
}

/** The start or the end of a selection's text, or of its elements. */
export interface Edge {
  readonly kind: 'edge';
  readonly place: 'prefix' | 'suffix';
  readonly whole: Selection;
}

/** A number that is 0 unless the condition holds. */
export interface Count {
  readonly kind: 'count';
  readonly given: Condition;
}

/** A regular expression. `needs` is what must hold for a value to match it or be of another type. */
export interface Matcher {
  readonly kind: 'matcher';
  readonly needs: (text: Selection, otherTypes: number) => Condition;
}

/** One of several terms, by the route that was taken since `start`. None of them is a choice. */
export interface Choice {
  readonly kind: 'choice';
  readonly start: Facts;
  readonly options: readonly Option[];
}

export interface Option {
  readonly facts: Facts;
  /** Where the route ended. */
  readonly offset: number;
  readonly term: Term;
}

export type Term = Constant | Truth | Selection | Edge | Count | Matcher | Choice;

export const UNKNOWN = truth(ALWAYS, ALWAYS, ALWAYS, false);
export const SOME_TRUE_VALUE = truth(ALWAYS, NEVER, NEVER, false);
export const SOME_FALSE_VALUE = truth(NEVER, ALWAYS, ALWAYS, false);
export const MISSING = truth(NEVER, NEVER, ALWAYS);
/** What a call gives that is bound to raise an error. */
export const NO_RESULT = truth(NEVER, NEVER, NEVER);
const TRUE = truth(ALWAYS, NEVER);
const FALSE = truth(NEVER, ALWAYS);

const MAY_BE_TRUE = IS_ANYTHING & ~(IS_MISSING | IS_NULL | IS_FALSE);
/** What is false in some language. */
const MAY_BE_FALSE = IS_NULL | IS_FALSE | IS_ARRAY | IS_OBJECT;
const ZERO_OR_EMPTY: Pattern = { kind: 'equal', keys: [0, ''] };

export function constant(value: JsonValue): Constant {
  return { kind: 'constant', value };
}

export function truth(
  ifTrue: Condition,
  ifFalse: Condition,
  ifMissing = NEVER,
  isBoolean = true,
): Truth {
  return { kind: 'truth', ifTrue, ifFalse, ifMissing, isBoolean };
}

export function truthOf(term: Term): Truth {
  switch (term.kind) {
    case 'truth':
      return term;
    case 'constant':
      if (term.value === true) return TRUE;
      return term.value === false || term.value === null ? FALSE : UNKNOWN;
    case 'selection':
      return truth(
        both(term.given, inRecord(term, MAY_BE_TRUE)),
        fits(term, MAY_BE_FALSE, ZERO_OR_EMPTY),
        fits(term, IS_MISSING),
        false,
      );
    case 'choice': {
      const truths = term.options.map((option) => truthOf(option.term));
      return truth(
        ofChoice(term, (i) => truths[i].ifTrue),
        ofChoice(term, (i) => truths[i].ifFalse),
        ofChoice(term, (i) => truths[i].ifMissing),
        truths.every(({ isBoolean }) => isBoolean),
      );
    }
    default:
      return UNKNOWN;
  }
}

export function unlessTrue({ ifFalse, ifMissing }: Truth): Condition {
  return either(ifFalse, ifMissing);
}

export function negation(term: Term): Truth {
  const known = truthOf(term);
  return truth(unlessTrue(known), known.ifTrue);
}

/** Applies a function of terms to each option, if just one argument is a choice. */
export function distributed(args: readonly Term[], apply: (args: readonly Term[]) => Term): Term {
  const at = args.findIndex(isChoice);
  if (at < 0) return apply(args);
  const { start, options } = args[at] as Choice;
  const plain = args.map((arg, i) => (i === at ? arg : withoutChoice(arg)));
  const applied = options.map(({ facts, offset, term }) => ({
    facts,
    offset,
    term: apply(plain.with(at, term)),
  }));
  return { kind: 'choice', start, options: applied };
}

export function withoutChoice(term: Term): Term {
  return isChoice(term) ? truthOf(term) : term;
}

function isChoice(term: Term): term is Choice {
  return term.kind === 'choice';
}

function ofChoice(
  { start, options }: Choice,
  conditionOf: (index: number) => Condition,
): Condition {
  const routes: Facts[] = [];
  options.forEach((option, i) => {
    const facts = assume(option.facts, conditionOf(i), option.offset);
    if (facts !== undefined) routes.push(facts);
  });
  return since(start, routes);
}
