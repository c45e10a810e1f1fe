// What a function may do, as the optimiser and the analyses need to know it. Whatever a record
// leaves undeclared is the worst. A function sees the current node only as one of its arguments.

/** How much of an argument the result, or an error, can depend on. */
export type Reading =
  /** Types, scalars and the lengths of arrays, at any depth of arrays, but nothing in an object. */
  | 'shape'
  /** That, and the field which the next argument names. */
  | 'field'
  /** The shape, and if it is an object, how many keys it has. */
  | 'size'
  /** What the language's test of truth reads. */
  | 'truth'
  | 'whole'
  /** All of it, and the host's code may be handed it. */
  | 'escapes';

/** What the result can hold of an argument. It holds each part once, unless this says otherwise. */
export type Keeping =
  | 'nothing'
  /** Its strings and BigInts, or pieces of them. JavaScript shares those, and does not copy them. */
  | 'text'
  /** Itself or its elements, in any arrangement of arrays. An object's fields keep their names. */
  | 'elements'
  /** The same, but any number of times. */
  | 'repeated'
  /** The same as `elements`, but under the keys of a new object. */
  | 'nested'
  /** The field or element that the next argument names. */
  | 'field'
  /** An object's keys and values, or an array's elements. */
  | 'members'
  /** Any part, anywhere, any number of times. */
  | 'anything';

/** What the result is, besides what it keeps of the arguments. */
export type ResultKind =
  /** Null, a boolean, a double or a word. */
  | 'scalar'
  /** Built by this call and paid for, and no object: text, an array or a scalar. */
  | 'fresh'
  /** The same, but of any type. */
  | 'any'
  /** The first argument's closure as a function, unless the last argument gives it a signature. */
  | 'function'
  /** The running function's argument at that position. */
  | 'argument'
  | 'unknown';

/** A call of one of the arguments, where that is a function. */
export interface Callback {
  readonly callee: number;
  /**
   * With this, there is one call, whose answer is the result. Its arguments are those before the
   * callee, and then this array's elements. Without it, the calls are on the first argument's
   * elements, and their answers are kept as `keeps` says of the callee, or else tested for truth.
   */
  readonly list?: number;
}

export interface Effects {
  /**
   * Depends on nothing but its arguments, changes nothing, and gives JSON, so it can be folded.
   * The clock, zone, locale, chance, the host and an evaluation's own state are all impure.
   */
  readonly pure: boolean;
  /** Some JSON arguments make it raise an error, other than for a limit. */
  readonly raises: boolean;
  /** It can read the input other than through its arguments. */
  readonly seesRoot: boolean;
  /** One for each argument. The last stands for all further ones. */
  readonly reads: readonly Reading[];
  readonly keeps: readonly Keeping[];
  readonly result: ResultKind;
  readonly calls: Callback | undefined;
}

export const WORST: Effects = {
  pure: false,
  raises: true,
  seesRoot: true,
  reads: ['escapes'],
  keeps: ['anything'],
  result: 'unknown',
  calls: undefined,
};

/** The entry of `reads` or `keeps` for an argument. */
export function forArgument<T>(entries: readonly T[], position: number): T {
  return entries[Math.min(position, entries.length - 1)];
}

// The usual kinds of function. A record takes one, or spreads one and says how it differs.

/** Runs code that cannot be known here, but gives it only the arguments. */
export const RUNS_CODE: Effects = { ...WORST, seesRoot: false };

/** Such as `abs` and `startsWith`. */
export const GIVES_SCALAR: Effects = {
  ...RUNS_CODE,
  pure: true,
  reads: ['shape'],
  keeps: ['nothing'],
  result: 'scalar',
};

/** Such as `trim` and `split`. */
export const GIVES_TEXT: Effects = { ...GIVES_SCALAR, keeps: ['text'], result: 'fresh' };

/** Such as `reverse`: an array of the first argument's elements. */
export const REARRANGES: Effects = { ...GIVES_TEXT, keeps: ['elements', 'nothing'] };

/** Such as `notNull` and `merge`: any of the arguments, or what is in them. */
export const PASSES_ON: Effects = { ...GIVES_SCALAR, keeps: ['elements'], result: 'any' };

/** Such as `keys` and `values`. */
export const LISTS_MEMBERS: Effects = { ...GIVES_TEXT, reads: ['whole'], keeps: ['members'] };

/** Such as `value`: looks the second argument up in the first. */
export const LOOKS_UP: Effects = {
  ...PASSES_ON,
  reads: ['field', 'shape'],
  keeps: ['field', 'nothing'],
};

/** A host's function. What its results repeat is left to `noteHostObject`. */
export const CALLS_HOST: Effects = { ...RUNS_CODE, keeps: ['nothing'], result: 'any' };
