// A backtracking matcher that pays as it goes. Its choices are on a stack of its own, so it has no
// recursion, and the budget can stop it between any two of them.
import type { Budget } from '../../../values/budget.js';
import { capitalOf } from './case-folding.js';
import { FIRST_NON_ASCII, isLineEnd, isWordCharacter } from './char-sets.js';
import type { CharTables } from './char-tables.js';
import type { CompiledPattern } from './compiler.js';
import { EDGES, EMPTY, Op, SPAN_LENGTH } from './instructions.js';
import { Runs } from './runs.js';
import type { Found } from './searches.js';

/** Effort is counted in ticks. A tick is about the time to test one character in a tight loop. */
const TICKS_PER_WORK = 4;
const INSTRUCTION_TICKS = 3;
const START_TICKS = 6;
const CASE_TICKS = 32;
const NATIVE_CALL_TICKS = 12;
const TICKS_PER_PAYMENT = 1 << 15;
/** A run that is longer than this is likely to go on. */
const SHORT_RUN = 8;
const LONGEST_STRIDE = 1 << 18;

/**
 * An entry of the stack is three numbers:
 *   RESTORE, register, value   undoes a write
 *   RESUME, target, position   is a path not yet tried
 *   span, position, bound      is the span at that place in the code, which can end elsewhere
 */
const ENTRY = 3;
const [RESTORE, RESUME] = [-1, -2];
const NO_MATCH = -1;

/** No search calls out, so none starts inside another, and all can share this. */
const SMALL_STACK: Int32Array = new Int32Array(1024 * ENTRY);

export class Matcher {
  private readonly code: Int32Array;
  private readonly tables: CharTables;
  private readonly registers: Int32Array;
  private readonly runs: Runs;
  private readonly characterTicks: number;
  private stack = SMALL_STACK;
  /** Not yet paid for. */
  private ticks = 0;

  constructor(private readonly pattern: CompiledPattern) {
    this.code = pattern.code;
    this.tables = pattern.tables;
    this.runs = new Runs(pattern.tables);
    this.characterTicks = Math.max(1, pattern.tables.searchDepth - 3);
    this.registers = new Int32Array(pattern.registerCount);
  }

  /** Looks for the first match from `from` on, for `found` to give. */
  search(text: string, from: number, budget: Budget): boolean {
    const { registers } = this;
    for (let i = 0; i < registers.length; i++) registers[i] = EMPTY;
    this.ticks = registers.length;
    try {
      const isFound = this.tryEachStart(text, from, budget);
      this.pay(budget);
      return isFound;
    } finally {
      if (this.stack !== SMALL_STACK) this.replaceStack(SMALL_STACK, budget);
    }
  }

  found(text: string): Found {
    const { registers } = this;
    const groups = [];
    for (let i = 0; i < 2 * this.pattern.groupCount; i += 2)
      groups.push(registers[i] === EMPTY ? undefined : text.slice(registers[i], registers[i + 1]));
    const found = groups as typeof groups & { index: number };
    found.index = registers[0];
    return found;
  }

  private tryEachStart(text: string, from: number, budget: Budget): boolean {
    const { isAnchored, opening, leadingSpan, landmark } = this.pattern;
    const lastStart = isAnchored ? 0 : text.length;
    let landmarkAt = NO_MATCH;
    let sequelAt = NO_MATCH;
    for (let start = from; start <= lastStart; start++) {
      this.ticks += START_TICKS;
      if (start > landmarkAt && landmark?.search.isAffordable(budget, text.length - start)) {
        this.ticks += 2 * NATIVE_CALL_TICKS;
        landmarkAt = landmark.search.indexIn(budget, text, start);
        if (landmarkAt === NO_MATCH) break;
        const { sequel } = landmark;
        if (landmarkAt > sequelAt && sequel?.isAffordable(budget, text.length - landmarkAt)) {
          sequelAt = sequel.indexIn(budget, text, landmarkAt);
          if (sequelAt === NO_MATCH) break;
        }
        const earliest = Math.max(start, landmarkAt - landmark.longestLead);
        if (!isAnchored) start = this.skipBack(landmark.lead, text, landmarkAt, earliest, budget);
      }
      if (!isAnchored) start = this.skip(opening, false, text, start, text.length, budget);
      const end = this.attempt(text, start, budget);
      if (end !== NO_MATCH) {
        this.registers[0] = start;
        this.registers[1] = end;
        return true;
      }
      // From later in the same run, the span could end only where it has just failed to.
      if (leadingSpan !== EMPTY)
        start = this.skip(leadingSpan, true, text, start, text.length, budget);
    }
    return false;
  }

  /** Gives the end of the match that begins at `position`. A failure leaves the groups empty. */
  private attempt(text: string, position: number, budget: Budget): number {
    const { code, tables, registers } = this;
    let pc = 0;
    let top = 0;
    for (;;) {
      if ((this.ticks += INSTRUCTION_TICKS) > TICKS_PER_PAYMENT) this.pay(budget);
      // A case that succeeds continues, and one that fails breaks. They are numbers, for a jump table.
      switch (code[pc]) {
        case 0 satisfies Op['Take']:
          if (position >= text.length || !tables.has(code[pc + 1], text.charCodeAt(position)))
            break;
          position++;
          pc += 2;
          continue;
        case 1 satisfies Op['TakeBack']:
          if (position === 0 || !tables.has(code[pc + 1], text.charCodeAt(--position))) break;
          pc += 2;
          continue;
        case 2 satisfies Op['Span']:
        case 3 satisfies Op['PossessiveSpan']:
        case 4 satisfies Op['LazySpan']: {
          const room = text.length - position;
          if (code[pc + 2] > room) break;
          const least = position + code[pc + 2];
          const most = position + Math.min(code[pc + 3], room);
          const isLazy = code[pc] === Op.LazySpan;
          position = this.skip(code[pc + 1], true, text, position, isLazy ? least : most, budget);
          if (position < least) break;
          const bound = isLazy ? most : least;
          if (code[pc] !== Op.PossessiveSpan && position !== bound)
            top = this.push(top, pc, position, bound, budget);
          pc += SPAN_LENGTH;
          continue;
        }
        case 5 satisfies Op['Split']:
          if (!tables.admits(code[pc + 1], text, position)) {
            pc = code[pc + 3];
            continue;
          }
          if (tables.admits(code[pc + 2], text, position))
            top = this.push(top, RESUME, code[pc + 3], position, budget);
          pc += 4;
          continue;
        case 6 satisfies Op['Jump']:
          pc = code[pc + 1];
          continue;
        case 7 satisfies Op['Save']:
          top = this.write(top, code[pc + 1], position, budget);
          pc += 2;
          continue;
        case 8 satisfies Op['Clear']:
          for (let register = code[pc + 1]; register < code[pc + 2]; register++)
            top = this.write(top, register, EMPTY, budget);
          pc += 3;
          continue;
        case 9 satisfies Op['Edge']:
          if (!isAtEdge(code[pc + 1], text, position)) break;
          pc += 2;
          continue;
        case 10 satisfies Op['Reference']:
          position = this.takeAgain(pc, text, position, budget);
          if (position === NO_MATCH) break;
          pc += 4;
          continue;
        case 11 satisfies Op['Count']: {
          const turnsDone = registers[code[pc + 1]] + 1;
          top = this.write(top, code[pc + 1], turnsDone, budget);
          if (turnsDone < code[pc + 2]) pc = code[pc + 4];
          else pc = turnsDone < code[pc + 3] ? pc + 6 : code[pc + 5];
          continue;
        }
        case 12 satisfies Op['Progress']: {
          const isRequired = code[pc + 2] !== EMPTY && registers[code[pc + 2]] < code[pc + 3];
          if (position === registers[code[pc + 1]] && !isRequired) break;
          pc += 4;
          continue;
        }
        case 13 satisfies Op['Mark']:
          registers[code[pc + 1]] = position;
          registers[code[pc + 1] + 1] = top;
          pc += 2;
          continue;
        case 14 satisfies Op['Cut']:
          position = registers[code[pc + 1]];
          top = registers[code[pc + 1] + 1];
          pc += 2;
          continue;
        case 15 satisfies Op['Fail']:
          break;
        case 16 satisfies Op['Match']:
          return position;
      }

      const { stack } = this;
      for (position = NO_MATCH; position === NO_MATCH;) {
        if ((top -= ENTRY) < 0) return NO_MATCH;
        const kind = stack[top];
        if (kind === RESTORE) {
          registers[stack[top + 1]] = stack[top + 2];
        } else if (kind === RESUME) {
          pc = stack[top + 1];
          position = stack[top + 2];
        } else {
          pc = kind + SPAN_LENGTH;
          position = this.nextEnd(kind, text, stack[top + 1], stack[top + 2], budget);
          stack[top + 1] = position;
          if (position !== NO_MATCH) top += ENTRY;
        }
      }
    }
  }

  /** Passes over characters that are in the table, or that are not, as far as `limit`. */
  private skip(
    table: number,
    isIn: boolean,
    text: string,
    position: number,
    limit: number,
    budget: Budget,
  ): number {
    const { tables } = this;
    const from = position;
    const pause = limit - position > SHORT_RUN ? position + SHORT_RUN : limit;
    while (position < pause && tables.has(table, text.charCodeAt(position)) === isIn) position++;
    this.ticks += (position - from) * this.characterTicks;
    if (position < pause || position === limit) return position;
    return this.skipFar(table, isIn, text, position, limit, budget);
  }

  private skipFar(
    table: number,
    isIn: boolean,
    text: string,
    position: number,
    limit: number,
    budget: Budget,
  ): number {
    for (;;) {
      const pause = Math.min(limit, position + LONGEST_STRIDE);
      let end = this.runs.endOf(table, isIn, text, position, pause, budget);
      if (end >= 0) {
        this.ticks += NATIVE_CALL_TICKS + ((end - position) >> 1);
      } else {
        for (end = position; end < pause; end++)
          if (this.tables.has(table, text.charCodeAt(end)) !== isIn) break;
        this.ticks += NATIVE_CALL_TICKS + (end - position) * this.characterTicks;
      }
      if (end < pause || end === limit) return end;
      position = end;
      this.pay(budget);
    }
  }

  private skipBack(
    table: number,
    text: string,
    position: number,
    limit: number,
    budget: Budget,
  ): number {
    while (position > limit && this.tables.has(table, text.charCodeAt(position - 1))) {
      position--;
      if (++this.ticks > TICKS_PER_PAYMENT) this.pay(budget);
    }
    return position;
  }

  /** The next place between `end` and `bound` where a span could end and what follows it begin. */
  private nextEnd(span: number, text: string, end: number, bound: number, budget: Budget): number {
    const { code, tables } = this;
    const isLazy = code[span] === Op.LazySpan;
    this.ticks += INSTRUCTION_TICKS;
    const ticks = isLazy ? INSTRUCTION_TICKS + this.characterTicks : 1;
    while (end !== bound) {
      if ((this.ticks += ticks) > TICKS_PER_PAYMENT) this.pay(budget);
      if (!isLazy) end--;
      else if (!tables.has(code[span + 1], text.charCodeAt(end++))) break;
      else end = this.skip(code[span + 5], true, text, end, bound, budget);
      if (tables.admits(code[span + 4], text, end)) return end;
    }
    return NO_MATCH;
  }

  /** Matches the backreference at `pc`, and gives the new position. An empty group always matches. */
  private takeAgain(pc: number, text: string, position: number, budget: Budget): number {
    const { code, registers } = this;
    const start = registers[code[pc + 1]];
    const end = registers[code[pc + 1] + 1];
    if (start === EMPTY || end === EMPTY) return position;
    const after = position + code[pc + 2] * (end - start);
    if (after < 0 || after > text.length) return NO_MATCH;
    for (let i = start, j = Math.min(position, after); i < end; i++, j++) {
      if ((this.ticks += 2) > TICKS_PER_PAYMENT) this.pay(budget);
      const expected = text.charCodeAt(i);
      const actual = text.charCodeAt(j);
      if (expected === actual) continue;
      if (code[pc + 3] === 0) return NO_MATCH;
      if ((expected | actual) >= FIRST_NON_ASCII) this.ticks += CASE_TICKS;
      if (capitalOf(expected) !== capitalOf(actual)) return NO_MATCH;
    }
    return after;
  }

  private write(top: number, register: number, value: number, budget: Budget): number {
    const previous = this.registers[register];
    this.registers[register] = value;
    return this.push(top, RESTORE, register, previous, budget);
  }

  /** Its ticks pay for the pop as well. */
  private push(top: number, kind: number, a: number, b: number, budget: Budget): number {
    if (top === this.stack.length) this.growStack(budget);
    const { stack } = this;
    stack[top] = kind;
    stack[top + 1] = a;
    stack[top + 2] = b;
    this.ticks += INSTRUCTION_TICKS;
    return top + ENTRY;
  }

  private growStack(budget: Budget): void {
    const { stack } = this;
    // Both stacks exist while one is copied.
    budget.allocate(2 * stack.byteLength);
    budget.charge(stack.length >> 2);
    const larger = new Int32Array(2 * stack.length);
    larger.set(stack);
    this.replaceStack(larger, budget);
  }

  /** A stack counts against `size` only while it is in use. */
  private replaceStack(stack: Int32Array, budget: Budget): void {
    const freed = this.stack === SMALL_STACK ? 0 : this.stack.byteLength;
    this.stack = stack;
    budget.allocate(-freed);
  }

  private pay(budget: Budget): void {
    const work = 1 + ((this.ticks / TICKS_PER_WORK) | 0);
    this.ticks = 0;
    budget.charge(work);
  }
}

function isAtEdge(edge: number, text: string, position: number): boolean {
  switch (EDGES[edge]) {
    case 'start':
      return position === 0;
    case 'end':
      return position === text.length;
    case 'lineStart':
      return position === 0 || isLineEnd(text.charCodeAt(position - 1));
    case 'lineEnd':
      return position === text.length || isLineEnd(text.charCodeAt(position));
    default: {
      const isAfterWord = position > 0 && isWordCharacter(text.charCodeAt(position - 1));
      const isBeforeWord = position < text.length && isWordCharacter(text.charCodeAt(position));
      return (isAfterWord !== isBeforeWord) === (EDGES[edge] === 'boundary');
    }
  }
}
