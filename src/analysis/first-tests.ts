// The tests of fields that a program starts with, and where each leads. Unlike a necessary test,
// these are all that the program has done so far, so no error can be passed over.
import type { DecodedInstruction } from '../bytecode/decoded.js';
import { decodeRoutine } from '../bytecode/verifier.js';
import type { Relation } from '../values/operators.js';
import type { JsonValue } from '../values/types.js';
import type { Routine } from '../vm/routine.js';

export interface FieldTest {
  readonly path: readonly string[];
  /** Without one, it is a test of the field's truth. */
  readonly comparison?: { readonly relation: Relation; readonly constant: JsonValue };
  readonly ifTrue: Sequel;
  readonly ifFalse: Sequel;
}

/** A further test, the truth of the program's result, or undefined where it goes on to other work. */
export type Sequel = FieldTest | boolean | undefined;

/** Bounds the count of tests, and so the depth of recursion. */
const MOST_INSTRUCTIONS = 200;

export function firstTests(main: Routine): Sequel {
  const instructions = decodeRoutine(main.bytecode, main.index).instructions.slice(
    0,
    MOST_INSTRUCTIONS,
  );
  const indexes = new Map(instructions.map(({ offset }, index) => [offset, index]));
  const tests = new Map<number, FieldTest>();

  /** `top` is the truth of the one value on the stack, if it has one. */
  function follow(index: number, top?: boolean): Sequel {
    const instruction: DecodedInstruction | undefined = instructions[index];
    if (instruction === undefined) return undefined;
    const { name, operands, target } = instruction;
    const jump = indexes.get(target ?? -1) ?? Infinity;
    if (name === 'Jump') return follow(jump, top);
    if (top === undefined) return fromEmptyStack(instruction, index, jump);
    if (name === 'Return') return top;
    if (name === 'Not') return follow(index + 1, !top);
    if (name === 'JumpIf') return follow(top === operands[0] ? jump : index + 1);
    if (name !== 'And' && name !== 'Or') return undefined;
    return top === (name === 'Or') ? follow(jump, top) : follow(index + 1);
  }

  function fromEmptyStack(
    { name, operands }: DecodedInstruction,
    index: number,
    jump: number,
  ): Sequel {
    if (name === 'Constant')
      return typeof operands[0] === 'boolean' ? follow(index + 1, operands[0]) : undefined;
    if (name !== 'Field' && name !== 'CompareField' && name !== 'JumpField') return undefined;
    const after = (holds: boolean): Sequel =>
      name === 'JumpField'
        ? follow(holds === operands[3] ? jump : index + 1)
        : follow(index + 1, holds);
    const test = tests.get(index) ?? {
      path: operands[0],
      comparison: name === 'Field' ? undefined : { relation: operands[1], constant: operands[2] },
      ifTrue: after(true),
      ifFalse: after(false),
    };
    tests.set(index, test);
    return test;
  }

  return follow(0);
}
