import type { Op } from '../bytecode/instructions.js';
import { LIST_BYTES } from '../values/budget.js';
import { copy } from '../values/documents.js';
import { asList, reserve, type SliceBounds } from '../values/lists.js';
import type { List } from '../values/types.js';
import { negate, operate } from './arithmetic.js';
import { call, callWithOne, callWithTwo } from './calls.js';
import { compare, compareField, compareFields } from './comparisons.js';
import type { Callable } from './contracts.js';
import { makeClosure, Transfer } from './frames.js';
import { collect, pluck, seek, filter } from './loops.js';
import type { Frame, Machine } from './machine.js';
import {
  elementOf,
  flattenOf,
  isMissing,
  isTruthy,
  readGlobal,
  sliceOf,
  valuesOf,
} from './operations.js';
import { readPath, type Path } from './paths.js';
import type { Picks } from './picks.js';
import { locateAt, RESULTS_MATCH_ELEMENTS, TOP_IS_TEMPORARY, type Routine } from './routine.js';
import { buildArray, gather, type Shape } from './shapes.js';

const NO_LOOP: unknown[] = [];

/** The dispatch loop's locals while a routine waits at an Invoke. */
class RoutineFrame implements Frame {
  mark: number | undefined = undefined;

  constructor(
    readonly routine: Routine,
    readonly base: number,
    readonly scope: unknown,
    readonly registers: Registers,
  ) {}

  resume(machine: Machine, value: unknown): unknown {
    machine.frames.pop();
    return dispatch(machine, this.routine, this.base, value, this.registers);
  }

  recover(_: Machine, error: unknown): never {
    throw locateAt(error, this.routine, this.registers.pc);
  }
}

interface Registers {
  readonly pc: number;
  readonly sp: number;
  readonly current: unknown;
  readonly list: List;
  readonly index: number;
  readonly results: unknown[];
  readonly kept: number;
}

/**
 * Runs verified code until it returns a value or a Transfer. `input` is the current node for a
 * routine that is starting, and the call's result for one that resumes with `saved`.
 *
 * The top of the stack lives in `top`, and the innermost loop in `list`, `index`, `results` and
 * `kept`, which saves most stack traffic. `pc` moves last, so that an error finds its instruction.
 * The case labels are literals because V8 makes a jump table only of those.
 */
export function dispatch(
  machine: Machine,
  routine: Routine,
  base: number,
  input: unknown,
  saved: Registers | undefined,
): unknown {
  const { code, operands, semantics } = routine;
  const { stack } = machine;
  let pc = 0;
  let sp = base + routine.locals;
  let top: unknown = null;
  let current = input;
  let list: List = NO_LOOP;
  let index = 0;
  let results = NO_LOOP;
  let kept = 0;
  if (saved !== undefined) {
    ({ sp, current, list, index, results, kept } = saved);
    pc = saved.pc + 2;
    top = input;
  }

  try {
    for (;;) {
      switch (code[pc]) {
        case 0 satisfies Op['Return']:
          machine.stackTop = base;
          return top;
        case 1 satisfies Op['Constant']:
          stack[sp++] = top;
          top = operands[pc + 1];
          pc += 2;
          break;
        case 2 satisfies Op['Missing']:
          stack[sp++] = top;
          top = semantics.missing;
          pc += 1;
          break;
        case 3 satisfies Op['Copy']:
          top = copy(top, machine);
          pc += 1;
          break;
        case 4 satisfies Op['Current']:
          stack[sp++] = top;
          top = current === undefined ? semantics.missing : current;
          pc += 1;
          break;
        case 5 satisfies Op['Root']:
          stack[sp++] = top;
          top = machine.root === undefined ? semantics.missing : machine.root;
          pc += 1;
          break;
        case 6 satisfies Op['Global']:
          stack[sp++] = top;
          top = readGlobal(operands[pc + 1] as Path, current, machine);
          pc += 2;
          break;
        case 7 satisfies Op['GetLocal']:
          stack[sp++] = top;
          top = stack[base + code[pc + 1]];
          pc += 2;
          break;
        case 8 satisfies Op['SetLocal']:
          stack[base + code[pc + 1]] = top;
          top = stack[--sp];
          pc += 2;
          break;
        case 9 satisfies Op['Pop']:
          top = stack[--sp];
          pc += 1;
          break;
        case 10 satisfies Op['Enter']: {
          const outer = current;
          current = top;
          top = outer;
          pc += 1;
          break;
        }
        case 11 satisfies Op['Leave']:
          current = stack[--sp];
          pc += 1;
          break;

        case 12 satisfies Op['Field']:
          stack[sp++] = top;
          top = readPath(current, operands[pc + 1] as Path, machine);
          pc += 2;
          break;
        case 13 satisfies Op['Member']:
          top = readPath(top, operands[pc + 1] as Path, machine);
          pc += 2;
          break;
        case 14 satisfies Op['Index']:
          top = elementOf(top, code[pc + 1], semantics, machine);
          pc += 2;
          break;
        case 15 satisfies Op['Slice']:
          top = sliceOf(top, operands[pc + 1] as SliceBounds, semantics, machine);
          pc += 2;
          break;
        case 16 satisfies Op['Flatten']:
          top = flattenOf(top, semantics, machine);
          pc += 1;
          break;
        case 17 satisfies Op['Values']:
          top = valuesOf(top, semantics, machine);
          pc += 1;
          break;
        case 18 satisfies Op['MakeArray']: {
          const count = code[pc + 1];
          stack[sp] = top;
          sp -= count - 1;
          top = buildArray(stack, sp, count, machine);
          pc += 2;
          break;
        }
        case 19 satisfies Op['MakeObject']: {
          const shape = operands[pc + 1] as Shape;
          stack[sp] = top;
          sp -= shape.keys.length - 1;
          top = shape.build(stack, sp, machine);
          pc += 2;
          break;
        }
        case 20 satisfies Op['Pick']:
          stack[sp++] = top;
          top = (operands[pc + 1] as Picks).from(current, machine);
          pc += 2;
          break;

        case 21 satisfies Op['Not']:
          top = !isTruthy(top, semantics, machine);
          pc += 1;
          break;
        case 22 satisfies Op['Negate']:
          top = negate(top, semantics, machine);
          pc += 1;
          break;
        case 23 satisfies Op['Operate']:
          top = operate(
            stack[--sp],
            code[pc + 1],
            top,
            operands[pc] === TOP_IS_TEMPORARY && top,
            semantics,
            machine,
          );
          pc += 2;
          break;
        case 24 satisfies Op['OperateWith']:
          top = operate(
            top,
            code[pc + 1],
            operands[pc + 2],
            operands[pc] === TOP_IS_TEMPORARY && top,
            semantics,
            machine,
          );
          pc += 3;
          break;
        case 25 satisfies Op['OperateField']:
          top = operate(
            top,
            code[pc + 1],
            readPath(current, operands[pc + 2] as Path, machine),
            operands[pc] === TOP_IS_TEMPORARY && top,
            semantics,
            machine,
          );
          pc += 3;
          break;
        case 26 satisfies Op['Compare']:
          top = compare(stack[--sp], code[pc + 1], top, semantics, machine);
          pc += 2;
          break;
        case 27 satisfies Op['CompareField']:
          stack[sp++] = top;
          top = compareField(
            current,
            operands[pc + 1] as Path,
            code[pc + 2],
            operands[pc + 3],
            machine,
          );
          pc += 4;
          break;

        case 28 satisfies Op['Jump']:
          pc = code[pc + 1];
          break;
        case 29 satisfies Op['JumpIf']: {
          const holds = isTruthy(top, semantics, machine);
          top = stack[--sp];
          pc = holds === (code[pc + 1] === 1) ? code[pc + 2] : pc + 3;
          break;
        }
        case 30 satisfies Op['And']:
        case 31 satisfies Op['Or']:
          if (isTruthy(top, semantics, machine) === (code[pc] === (31 satisfies Op['Or']))) {
            pc = code[pc + 1];
          } else {
            top = stack[--sp];
            pc += 2;
          }
          break;
        case 32 satisfies Op['JumpCompare']: {
          const holds = compare(stack[--sp], code[pc + 1], top, semantics, machine) === true;
          top = stack[--sp];
          pc = holds === (code[pc + 2] === 1) ? code[pc + 3] : pc + 4;
          break;
        }
        case 33 satisfies Op['JumpField']: {
          const holds = compareField(
            current,
            operands[pc + 1] as Path,
            code[pc + 2],
            operands[pc + 3],
            machine,
          );
          pc = (holds === true) === (code[pc + 4] === 1) ? code[pc + 5] : pc + 6;
          break;
        }
        case 34 satisfies Op['JumpFields']: {
          const holds = compareFields(
            current,
            operands[pc + 1] as Path,
            code[pc + 2],
            operands[pc + 3] as Path,
            machine,
          );
          pc = (holds === true) === (code[pc + 4] === 1) ? code[pc + 5] : pc + 6;
          break;
        }

        case 35 satisfies Op['Each']: {
          const elements = asList(top);
          machine.allocate(LIST_BYTES);
          if (elements === undefined || elements.length === 0) {
            top = elements === undefined ? semantics.missing : [];
            pc = code[pc + 1];
            break;
          }
          stack[sp++] = current;
          stack[sp++] = list;
          stack[sp++] = index;
          stack[sp++] = results;
          stack[sp++] = kept;
          list = elements;
          index = kept = 0;
          results = operands[pc] === RESULTS_MATCH_ELEMENTS ? reserve(list.length, machine) : [];
          current = list[0];
          pc += 2;
          break;
        }
        case 37 satisfies Op['Collect']:
        case 38 satisfies Op['CollectPresent']:
          if (!isMissing(top, semantics) || code[pc] === (37 satisfies Op['Collect']))
            collect(results, kept++, top, machine);
          top = stack[--sp];
          pc += 1;
          if (code[pc] !== (36 satisfies Op['Next'])) break;
        // falls through, which saves every loop a dispatch
        case 36 satisfies Op['Next']:
          if (++index < list.length) {
            machine.charge(operands[pc] as number);
            current = list[index];
            pc = code[pc + 1];
            break;
          }
          if (kept < results.length) results.length = kept;
          top = results;
          kept = stack[--sp] as number;
          results = stack[--sp] as unknown[];
          index = stack[--sp] as number;
          list = stack[--sp] as List;
          current = stack[--sp];
          pc += 2;
          break;
        case 39 satisfies Op['Position']:
          stack[sp++] = top;
          top = index;
          pc += 1;
          break;
        case 40 satisfies Op['Seek']:
          index = seek(
            list,
            index,
            operands[pc + 1] as Path,
            code[pc + 2],
            operands[pc + 3],
            machine,
          );
          if (index < list.length) {
            current = list[index];
            pc += 5;
          } else {
            pc = code[pc + 4];
          }
          break;
        case 41 satisfies Op['Pluck']:
        case 42 satisfies Op['PluckPresent']:
          top = pluck(
            top,
            operands[pc + 1] as Path,
            code[pc] === (41 satisfies Op['Pluck']),
            machine,
          );
          pc += 2;
          break;
        case 43 satisfies Op['Filter']:
        case 44 satisfies Op['FilterPresent']:
          top = filter(
            top,
            operands[pc + 1] as Path,
            code[pc + 2],
            operands[pc + 3],
            operands[pc + 4] as Path,
            code[pc] === (43 satisfies Op['Filter']),
            machine,
          );
          pc += 5;
          break;

        case 45 satisfies Op['Call']: {
          const callable = operands[pc + 1] as Callable;
          if (callable.argumentCount === 1) {
            top = callWithOne(callable, top, machine);
          } else if (callable.argumentCount === 2) {
            top = callWithTwo(callable, stack[--sp], top, machine);
          } else {
            stack[sp] = top;
            sp -= callable.argumentCount - 1;
            top = call(callable, stack, sp, machine);
          }
          pc += 2;
          break;
        }
        case 46 satisfies Op['Invoke']:
        case 47 satisfies Op['TailInvoke']: {
          const callable = operands[pc + 1] as Callable;
          const { scope } = machine;
          stack[sp] = top;
          sp -= callable.argumentCount - 1;
          top = call(callable, stack, sp, machine);
          if (code[pc] === (47 satisfies Op['TailInvoke'])) {
            machine.stackTop = base;
            return top;
          }
          if (top instanceof Transfer) {
            const registers = { pc, sp, current, list, index, results, kept };
            machine.frames.push(new RoutineFrame(routine, base, scope, registers));
            return top;
          }
          pc += 2;
          break;
        }
        case 48 satisfies Op['Closure']: {
          const captured = gather(stack, base, code[pc + 2]);
          stack[sp++] = top;
          top = makeClosure(operands[pc + 1] as Routine, captured, current, machine);
          pc += 3;
          break;
        }
        default:
          throw new Error(`The verifier passed opcode ${code[pc]}, which the VM lacks`);
      }
    }
  } catch (error) {
    machine.stackTop = base;
    throw locateAt(error, routine, pc);
  }
}
