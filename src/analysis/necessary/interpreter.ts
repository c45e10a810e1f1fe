// Runs a routine once over terms in place of values, down every branch at once. Jumps go forward,
// and a loop's body is run for one element that stands for any.
import type { Decoded, DecodedInstruction, DecodedRoutine } from '../../bytecode/decoded.js';
import type { Relation } from '../../values/operators.js';
import type { JsonValue } from '../../values/types.js';
import type { Settings } from '../../vm/machine.js';
import { comparison } from './comparisons.js';
import { ALWAYS, type Condition } from './conditions.js';
import type { Dialect, Ordering } from './dialect.js';
import { assume, NO_FACTS, since, type Facts } from './facts.js';
import { elementOf, fieldOf, listOf, RECORD, selection, type Selection } from './selections.js';
import { join, NO_ELEMENTS, type Loop, type Stack, type State } from './states.js';
import {
  constant,
  distributed,
  MISSING,
  negation,
  SOME_FALSE_VALUE,
  SOME_TRUE_VALUE,
  truthOf,
  UNKNOWN,
  unlessTrue,
  type Term,
} from './terms.js';

export interface Surroundings {
  readonly dialect: Dialect;
  readonly settings: Settings;
  readonly hostFunctions: { has(name: string): boolean };
}

/** The first current node where it may be the record in a wrapper. Names read the same from both. */
const WRAPPED_RECORD = { ...RECORD };
const ANY_ELEMENT = selection(undefined, 'either');

export class Interpreter {
  /** Undefined in code that cannot be reached. */
  private facts: Facts | undefined = NO_FACTS;
  private stack: Stack | undefined = undefined;
  private current: Term;
  private loop: Loop | undefined = undefined;
  private offset = 0;
  /** The states that jumps bring, by offset. */
  private readonly arrivals = new Map<number, State[]>();
  /** The ways to end with a true value. */
  private readonly exits: Facts[] = [];
  private readonly locals: (Term | undefined)[] = [];
  private readonly ordering: Ordering;
  private assignments: number[] | undefined = undefined;
  private hasBranched = false;

  constructor(
    private readonly routine: DecodedRoutine,
    private readonly surroundings: Surroundings,
    /** How much of constant arrays and text it may look at. Forged code can use one many times. */
    private allowance: number,
  ) {
    this.current = surroundings.dialect.wrapsInput ? WRAPPED_RECORD : RECORD;
    this.ordering = surroundings.dialect.ordering(surroundings.settings);
  }

  run(): Condition {
    for (const instruction of this.routine.instructions) {
      if (instruction.isTarget && !this.arrive(instruction.offset)) return ALWAYS;
      this.offset = instruction.offset;
      if (this.facts === undefined) continue;
      // A loop with two ends could collect in code that comes after one of them.
      if (instruction.name === 'Next' && this.loop?.hasEnded) return ALWAYS;
      this.execute(instruction);
    }
    return since(NO_FACTS, this.exits, Infinity);
  }

  private execute(instruction: DecodedInstruction): void {
    const { name, operands } = instruction;
    switch (name) {
      case 'Return':
        this.exit(truthOf(this.pop()).ifTrue);
        this.facts = undefined;
        return;
      case 'Constant':
        return this.push(constant(operands[0]));
      case 'Missing':
        return this.push(MISSING);
      case 'Copy':
        return this.push(distributed([this.pop()], copied));
      case 'Current':
        return this.push(this.current);
      case 'Root':
        return this.push(RECORD);
      case 'GetLocal':
        return this.push(this.locals[operands[0]] ?? UNKNOWN);
      case 'SetLocal':
        return this.setLocal(operands[0], this.pop());
      case 'Enter': {
        const node = this.pop();
        this.push(this.current);
        this.current = node;
        return;
      }
      case 'Leave': {
        const value = this.pop();
        this.current = this.pop();
        return this.push(value);
      }

      case 'Field':
        return this.push(read(this.current, operands[0]));
      case 'Member':
        return this.push(read(this.pop(), operands[0]));
      case 'Index': {
        const node = this.pop();
        const unwraps = node === WRAPPED_RECORD && operands[0] === 0;
        return this.push(unwraps ? RECORD : select(node, elementOf));
      }
      case 'Slice':
      case 'Flatten':
        return this.push(select(this.pop(), listOf));
      case 'Pluck':
      case 'PluckPresent':
        return this.push(select(this.pop(), (list) => listOf(fieldOf(list, operands[0]))));
      case 'Filter':
      case 'FilterPresent':
        return this.push(select(this.pop(), (list) => this.filter(list, operands)));
      case 'Pick': {
        const [paths] = operands;
        const isList = Array.isArray(paths) && paths.length === 1;
        return this.push(isList ? arrayOf([read(this.current, paths[0])]) : UNKNOWN);
      }
      case 'MakeArray':
        return this.push(arrayOf(this.popAll(operands[0])));

      case 'Not':
        return this.push(negation(this.pop()));
      case 'Negate':
        return this.push(negated(this.pop()));
      case 'Compare':
        return this.push(this.compare(this.popAll(2), operands[0]));
      case 'CompareField':
        return this.push(this.compareField(this.current, operands));

      case 'Jump':
        this.jump(operands[0], ALWAYS);
        this.facts = undefined;
        return;
      case 'JumpIf':
        return this.branch(this.pop(), operands[0], operands[1]);
      case 'And':
        return this.branch(this.pop(), false, operands[0], SOME_FALSE_VALUE);
      case 'Or':
        return this.branch(this.pop(), true, operands[0], SOME_TRUE_VALUE);
      case 'JumpCompare':
        return this.branch(this.compare(this.popAll(2), operands[0]), operands[1], operands[2]);
      case 'JumpField':
        return this.branch(this.compareField(this.current, operands), operands[3], operands[4]);

      case 'Each':
        return this.startLoop(this.pop(), operands[0]);
      case 'Seek':
        this.jump(operands[3], ALWAYS);
        return this.learn(truthOf(this.compareField(this.current, operands)).ifTrue);
      case 'Collect':
      case 'CollectPresent':
        this.loop?.collected.push(this.pop());
        this.loop?.collecting.push(this.known());
        return;
      case 'Next':
        return this.endLoop(this.loop as Loop);

      case 'Call':
      case 'Invoke':
        return this.push(this.call(instruction));
      case 'TailInvoke':
        this.exit(truthOf(this.call(instruction)).ifTrue);
        this.facts = undefined;
        return;
      default:
        return this.skip(instruction);
    }
  }

  /** Of any other instruction, only its use of the stack is known. */
  private skip({ pops, pushes, target }: DecodedInstruction): void {
    this.popAll(pops);
    for (let i = 0; i < pushes; i++) this.push(UNKNOWN);
    if (target !== undefined) this.jump(target, ALWAYS);
  }

  /** A local is known if it is set before the first branch, and nowhere else. */
  private setLocal(slot: number, value: Term): void {
    if (!this.hasBranched && (this.assignments ??= countAssignments(this.routine))[slot] === 1)
      this.locals[slot] = value;
  }

  private compare(operands: readonly Term[], relation: Relation): Term {
    const { dialect } = this.surroundings;
    return distributed(operands, ([left, right]) =>
      comparison(left, relation, right, dialect, this.ordering),
    );
  }

  private compareField(
    node: Term,
    operands: readonly [readonly string[], Relation, JsonValue, ...unknown[]],
  ): Term {
    return this.compare([read(node, operands[0]), constant(operands[2])], operands[1]);
  }

  private filter(list: Selection, operands: Decoded<'Filter'>['operands']): Selection {
    const { ifTrue } = truthOf(this.compareField(someElement(list), operands));
    return listOf(fieldOf(list, operands[3]), ifTrue);
  }

  private call({ operands }: Decoded<'Call' | 'Invoke' | 'TailInvoke'>): Term {
    const [{ name, argumentCount }] = operands;
    const { dialect, settings, hostFunctions } = this.surroundings;
    const args = this.popAll(argumentCount);
    const meaning = dialect.functions[`${name}/${argumentCount}`] ?? dialect.functions[`${name}/*`];
    if (meaning === undefined || hostFunctions.has(name)) return UNKNOWN;
    return distributed(args, (terms) => {
      for (const term of terms) this.allowance -= lengthOf(term);
      return this.allowance < 0 ? UNKNOWN : meaning(terms, settings);
    });
  }

  private startLoop(list: Term, end: number): void {
    this.jump(end, ALWAYS, NO_ELEMENTS);
    const { current, loop: outer } = this;
    this.loop = {
      outer,
      current,
      start: this.known(),
      collected: [],
      collecting: [],
      hasEnded: false,
    };
    this.current = list.kind === 'selection' ? someElement(list) : ANY_ELEMENT;
    if (list.kind === 'selection') this.learn(list.given);
  }

  private endLoop(loop: Loop): void {
    const { start, collected, collecting } = loop;
    const element = collected.length === 1 ? collected[0] : UNKNOWN;
    const subject = element.kind === 'selection' ? element.subject : undefined;
    this.push(listOf(selection(subject, 'either'), since(start, collecting)));
    loop.hasEnded = true;
    this.facts = start;
    this.current = loop.current;
    this.loop = loop.outer;
  }

  /** `left` is what stays on the stack if it jumps. */
  private branch(test: Term, when: boolean, target: number, left?: Term): void {
    const known = truthOf(test);
    const otherwise = unlessTrue(known);
    this.jump(target, when ? known.ifTrue : otherwise, left);
    this.learn(when ? otherwise : known.ifTrue);
  }

  private jump(target: number, condition: Condition, left?: Term): void {
    this.hasBranched = true;
    const state = this.state(condition, left);
    if (state === undefined) return;
    const states = this.arrivals.get(target);
    if (states === undefined) this.arrivals.set(target, [state]);
    else states.push(state);
  }

  /** False if the routes to here cannot be joined. */
  private arrive(offset: number): boolean {
    const states = this.arrivals.get(offset);
    if (states === undefined) return true;
    const own = this.state(ALWAYS);
    if (own !== undefined) states.push(own);
    const joined = join(states);
    if (joined === undefined) return false;
    ({ facts: this.facts, stack: this.stack, current: this.current, loop: this.loop } = joined);
    return true;
  }

  private exit(condition: Condition): void {
    const facts = assume(this.known(), condition, this.offset);
    if (facts !== undefined) this.exits.push(facts);
  }

  private learn(condition: Condition): void {
    this.facts = assume(this.known(), condition, this.offset);
  }

  private known(): Facts {
    return this.facts ?? NO_FACTS;
  }

  private state(condition: Condition, top?: Term): State | undefined {
    const { offset, current, loop } = this;
    const facts = this.facts && assume(this.facts, condition, offset);
    const stack = top === undefined ? this.stack : { top, rest: this.stack };
    return facts && { facts, offset, stack, current, loop };
  }

  private push(top: Term): void {
    this.stack = { top, rest: this.stack };
  }

  private pop(): Term {
    const { top, rest } = this.stack as Stack;
    this.stack = rest;
    return top;
  }

  private popAll(count: number): Term[] {
    const terms = new Array<Term>(count);
    for (let i = count - 1; i >= 0; i--) terms[i] = this.pop();
    return terms;
  }
}

function countAssignments({ instructions, locals }: DecodedRoutine): number[] {
  const counts = new Array<number>(locals).fill(0);
  for (const { name, operands } of instructions) if (name === 'SetLocal') counts[operands[0]]++;
  return counts;
}

function select(node: Term, step: (value: Selection) => Selection): Term {
  if (node.kind === 'selection') return step(node);
  return distributed([node], ([term]) => (term.kind === 'selection' ? step(term) : UNKNOWN));
}

function read(node: Term, path: readonly string[]): Term {
  return path.length === 0 ? node : select(node, (value) => fieldOf(value, path));
}

/** An element that is known to be there. */
function someElement(list: Selection): Selection {
  const { subject, origin } = elementOf(list);
  return selection(subject, origin);
}

function arrayOf(elements: readonly Term[]): Term {
  const [first] = elements;
  if (elements.length === 1 && first.kind === 'selection') return listOf(someElement(first));
  return elements.every((element) => element.kind === 'constant')
    ? constant(elements.map(({ value }) => value))
    : UNKNOWN;
}

function negated(term: Term): Term {
  return term.kind === 'constant' && typeof term.value === 'number'
    ? constant(0 - term.value)
    : UNKNOWN;
}

/** A copy of a host's object may differ from it. */
function copied([term]: readonly Term[]): Term {
  return term.kind === 'constant' || (term.kind === 'truth' && term.isBoolean) ? term : UNKNOWN;
}

function lengthOf(term: Term): number {
  if (term.kind !== 'constant') return 0;
  return Array.isArray(term.value) || typeof term.value === 'string' ? term.value.length : 0;
}
