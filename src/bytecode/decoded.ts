// The form in which the verifier hands code on. The linker, the disassembler, the analyses and the
// translator all read it, and none of them keeps it.
import type { SliceBounds } from '../values/lists.js';
import type { Operator, Relation } from '../values/operators.js';
import type { JsonValue } from '../values/types.js';
import type { FunctionUse, PickedPaths } from './bytecode.js';
import type { INSTRUCTIONS, Mnemonic, NamedInstruction, OperandKind } from './instructions.js';

/** What each kind of operand decodes to. A label or a loop is an offset. */
export interface OperandTypes {
  constant: JsonValue;
  bounds: SliceBounds;
  picks: PickedPaths;
  path: readonly string[];
  keys: readonly string[];
  function: FunctionUse;
  count: number;
  integer: number;
  relation: Relation;
  operator: Operator;
  when: boolean;
  label: number;
  loop: number;
  local: number;
  captures: number;
  routine: number;
}

type Operands<Kinds extends readonly OperandKind[]> = {
  readonly [I in keyof Kinds]: OperandTypes[Kinds[I]];
};

/** Saved state on the stack. Instructions inside the block cannot reach beneath its floor. */
export interface Block {
  readonly kind: '#outer' | '#loop';
  readonly floor: number;
  /** The offset of the first instruction inside. */
  readonly start: number;
  readonly parent: Block | undefined;
}

export interface Decoded<Name extends Mnemonic> {
  readonly name: Name;
  /** Its row in the table, with the kinds of its operands and its effects. */
  readonly definition: NamedInstruction;
  readonly offset: number;
  readonly operands: Operands<(typeof INSTRUCTIONS)[Name]['operands']>;
  /** The offset that it may jump forward to. */
  readonly target: number | undefined;
  /** A jump forward lands here. */
  readonly isTarget: boolean;
  /** The stack's height, which counts the slots of blocks, and the innermost block, before it runs. */
  readonly height: number;
  readonly block: Block | undefined;
  /** The values that it takes and leaves when it does not jump. */
  readonly pops: number;
  readonly pushes: number;
}

export type DecodedInstruction = { [Name in Mnemonic]: Decoded<Name> }[Mnemonic];

export interface DecodedRoutine {
  readonly instructions: readonly DecodedInstruction[];
  readonly locals: number;
  /** The stack's greatest height. */
  readonly peak: number;
}
