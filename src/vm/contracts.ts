// All that the VM knows of a language.
import type { Operator, Relation } from '../values/operators.js';
import type { Effects } from './effects.js';
import type { Machine } from './machine.js';

/**
 * A language's value rules. The dispatch loop handles the commonest types itself, and then asks.
 * Only `==`, `!=`, `&` and `isTruthy` may look into an object, and `member` at the one field.
 */
export interface Semantics {
  /** What a field that is not there gives. */
  readonly missing: null | undefined;
  isTruthy(value: unknown, machine: Machine): boolean;
  member(node: unknown, name: string, machine: Machine): unknown;
  /** `index` counts from the end when it is negative. */
  element(node: unknown, index: number, machine: Machine): unknown;
  /** The value of a global that the host did not supply. */
  unbound(name: string, current: unknown, machine: Machine): unknown;
  /** What of the input `unbound` can lead to: by default all, or else the current node's field. */
  readonly unboundReads?: (name: string) => 'nothing' | 'field' | 'root';
  /** An array is true by its length alone, whatever its elements are. */
  readonly hasShallowTruth?: boolean;
  negate(value: unknown, machine: Machine): unknown;
  /** `temporary` may be an operand that nothing else refers to, and that the result may overwrite. */
  operate(
    left: unknown,
    operator: Operator,
    right: unknown,
    machine: Machine,
    temporary?: unknown,
  ): unknown;
  compare(
    left: unknown,
    relation: Relation,
    right: unknown,
    machine: Machine,
  ): boolean | null | undefined;
}

export type Body = (machine: Machine, ...args: unknown[]) => unknown;

/** What the optimiser and the budget may assume of a function. */
export interface Traits {
  /** The work of one call, whatever its arguments. `body` and `apply` pay the rest. */
  readonly cost: number;
  readonly effects: Effects;
  /** Gives a scalar or a part of an argument, so that constant arguments need no copy. */
  readonly borrows: boolean;
}

/** A function, linked for one number of arguments. */
export interface Callable extends Traits {
  readonly argumentCount: number;
  /**
   * The type bits with which the first three arguments may go straight to `body`, with no array
   * and no coercion. Zero sends every call through `apply`.
   */
  readonly first: number;
  readonly second: number;
  readonly third: number;
  readonly body: Body;
  /** Checks and coerces any arguments, and then calls. It may change `args`. */
  readonly apply: (machine: Machine, args: unknown[]) => unknown;
}
