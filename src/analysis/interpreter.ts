// Follows one routine. Every jump but Next goes forward, so one pass in order is enough.
import type { Decoded, DecodedInstruction, DecodedRoutine } from '../bytecode/decoded.js';
import { bodyOf, calleeOf, type Routine } from '../vm/routine.js';
import { resultOfCall, type Caller } from './calls.js';
import { remembered } from './domain.js';
import { TooComplex } from './effort.js';
import { CarriedLocal, Loop } from './loops.js';
import { compare, copy, operate, readGlobal } from './operations.js';
import { ANY_FIELD, SCALAR, valueAt, type Value } from './places.js';
import { State } from './state.js';

/** Bounds the recursion from an element to the arrays that it is in. */
const DEEPEST_LOOP = 24;

interface OpenLoop {
  readonly loop: Loop;
  readonly carried: ReadonlyMap<number, CarriedLocal>;
}

export class Interpreter {
  private readonly arrivals = new Map<number, State[]>();
  /** By the offset of the body. */
  private readonly loops = new Map<number, OpenLoop>();
  private readonly results: Value[] = [];

  constructor(
    private readonly caller: Caller,
    private readonly routine: Routine,
    private readonly decoded: DecodedRoutine,
    private readonly args: readonly Value[] | undefined,
  ) {}

  run(captured: readonly Value[], current: Value): Value {
    const { domain } = this.caller;
    const { instructions, locals } = this.decoded;
    domain.effort.spend(instructions.length + (locals >> 2));
    const slots = Array.from({ length: locals }, (_, slot) => captured[slot] ?? SCALAR);
    let state = new State(domain, current, slots);
    let fallsThrough = true;
    instructions.forEach((instruction, position) => {
      const arrivals = this.arrivals.get(instruction.offset);
      if (arrivals !== undefined)
        state = State.join(fallsThrough ? [state, ...arrivals] : arrivals);
      const value = this.step(instruction, position, state);
      if (value !== undefined) state.push(value);
      fallsThrough = !instruction.definition.ends;
    });
    return domain.either(this.results);
  }

  /** Gives the value that the instruction pushes, if it pushes one. */
  private step(instruction: DecodedInstruction, position: number, state: State): Value | undefined {
    const { caller, routine } = this;
    const { domain } = caller;
    const { name, operands } = instruction;
    const field = (path: readonly string[]): Value => domain.path(state.current, path);
    switch (name) {
      case 'Return':
        return void this.results.push(state.pop());
      case 'Constant':
        return domain.constant(operands[0]);
      case 'Missing':
      case 'Position':
        return SCALAR;
      case 'Copy':
        return copy(domain, state.pop());
      case 'Current':
        return state.current;
      case 'Root':
        return valueAt(domain.input);
      case 'Global':
        return readGlobal(domain, operands[0][0] ?? '', state.current, routine.semantics);
      case 'GetLocal':
        CarriedLocal.noteLoad(domain, state.locals[operands[0]]);
        return state.locals[operands[0]];
      case 'SetLocal':
        return void state.setLocal(operands[0], state.pop());
      case 'Pop':
        return void state.pop();
      case 'Enter': {
        const outer = state.current;
        state.current = state.pop();
        return outer;
      }
      case 'Leave': {
        const value = state.pop();
        state.current = state.pop();
        return value;
      }

      case 'Field':
        return field(operands[0]);
      case 'Member':
        return domain.path(state.pop(), operands[0]);
      case 'Index':
        return domain.element(state.pop());
      case 'Slice':
      case 'Flatten':
        return domain.array([state.pop()]);
      case 'Values':
        return domain.array([domain.field(state.pop(), ANY_FIELD)]);
      case 'MakeArray':
        return domain.listed(state.popMany(operands[0]));
      case 'MakeObject':
        return domain.object(operands[0], state.popMany(operands[0].length));
      case 'Pick': {
        const [picked] = operands;
        const values = Object.values<readonly string[]>(picked).map(field);
        return Array.isArray(picked)
          ? domain.listed(values)
          : domain.object(Object.keys(picked), values);
      }

      case 'Not':
        caller.readTruth(state.pop());
        return SCALAR;
      case 'Negate':
        return operate(domain, SCALAR, '-', state.pop());
      case 'Operate': {
        const [left, right] = state.popMany(2);
        return operate(domain, left, operands[0], right);
      }
      case 'OperateWith':
        return operate(domain, state.pop(), operands[0], domain.constant(operands[1]));
      case 'OperateField':
        return operate(domain, state.pop(), operands[0], field(operands[1]));
      case 'Compare':
      case 'JumpCompare': {
        const [left, right] = state.popMany(2);
        return this.pushOrJump(compare(domain, left, operands[0], right), instruction, state);
      }
      case 'CompareField':
      case 'JumpField':
      case 'Seek': {
        const holds = compare(
          domain,
          field(operands[0]),
          operands[1],
          domain.constant(operands[2]),
        );
        return this.pushOrJump(holds, instruction, state);
      }
      case 'JumpFields':
        compare(domain, field(operands[0]), operands[1], field(operands[2]));
        return this.jump(instruction, state);
      case 'Jump':
        return this.jump(instruction, state);
      case 'JumpIf':
        caller.readTruth(state.pop());
        return this.jump(instruction, state);
      case 'And':
      case 'Or':
        this.jump(instruction, state);
        return void caller.readTruth(state.pop());

      case 'Each':
        return this.enterLoop(instruction, position, state);
      case 'Collect':
      case 'CollectPresent':
        return void this.loopOf(instruction).loop.collect(state.pop());
      case 'Next':
        return this.leaveLoop(instruction, state);
      case 'Pluck':
      case 'PluckPresent':
        return domain.array([domain.path(state.pop(), operands[0])]);
      case 'Filter':
      case 'FilterPresent': {
        const [tested, relation, constant, kept] = operands;
        const array = state.pop();
        compare(domain, domain.path(array, tested), relation, domain.constant(constant));
        return domain.array([domain.path(array, kept)]);
      }

      case 'Call':
      case 'Invoke':
      case 'TailInvoke': {
        const { effects } = calleeOf(routine, instruction);
        const value = resultOfCall(caller, effects, state.popMany(instruction.pops), this.args);
        if (name !== 'TailInvoke') return value;
        if (this.loops.size > 0) throw new TooComplex();
        this.results.push(value);
        return value;
      }
      case 'Closure': {
        domain.effort.spend(operands[1] >> 4);
        const locals = state.locals.slice(0, operands[1]);
        const { current } = state;
        const lambda = {
          routine: bodyOf(routine, instruction),
          locals,
          current,
          takesCurrent: true,
        };
        return valueAt(domain.create({ kind: 'function', lambda }));
      }
      default:
        return name satisfies never;
    }
  }

  private pushOrJump(value: Value, test: DecodedInstruction, state: State): Value | undefined {
    return test.target === undefined ? value : this.jump(test, state);
  }

  private jump({ target }: DecodedInstruction, state: State): undefined {
    remembered(this.arrivals, target as number, () => []).push(state.copy());
  }

  private enterLoop(each: Decoded<'Each'>, position: number, state: State): Value {
    const { domain } = this.caller;
    const { instructions } = this.decoded;
    if (this.loops.size >= DEEPEST_LOOP) throw new TooComplex();
    const array = state.pop();
    const skipped = state.copy();
    skipped.push(domain.built(false));
    this.jump(each, skipped);

    const start = instructions[position + 1].offset;
    const carried = new Map<number, CarriedLocal>();
    for (let i = position + 1; ; i++) {
      const { name, operands } = instructions[i];
      domain.effort.spend(1);
      if (name === 'Next' && operands[0] === start) break;
      if (name !== 'SetLocal' || carried.has(operands[0])) continue;
      const local = new CarriedLocal(domain, state.locals[operands[0]]);
      carried.set(operands[0], local);
      state.setLocal(operands[0], local.value);
    }
    const loop = new Loop(domain, array);
    this.loops.set(start, { loop, carried });
    const outer = state.current;
    state.current = loop.element;
    return outer;
  }

  private leaveLoop(next: Decoded<'Next'>, state: State): Value {
    const { loop, carried } = this.loopOf(next);
    this.loops.delete(next.operands[0]);
    for (const [slot, local] of carried) {
      local.mayHold(state.locals[slot]);
      state.setLocal(slot, local.value);
    }
    state.current = state.pop();
    return loop.results();
  }

  private loopOf({ block }: DecodedInstruction): OpenLoop {
    const open = this.loops.get(block?.start as number);
    // Only forged code has more of a loop after its first Next.
    if (open === undefined) throw new TooComplex();
    return open;
  }
}
