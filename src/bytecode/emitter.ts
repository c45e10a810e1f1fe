import type { Span } from '../values/excerpt.js';
import type { JsonValue } from '../values/types.js';
import type { FunctionUse, RoutineCode } from './bytecode.js';
import { INSTRUCTIONS, type Mnemonic } from './instructions.js';

/** A place further on that jumps can name before it is known. */
export class Label {
  readonly uses: number[] = [];
}

/** Gives each distinct entry one index. */
class Pool<T> {
  readonly entries: T[] = [];
  private readonly indexes = new Map<string, number>();

  add(entry: T): number {
    const json = JSON.stringify(entry);
    let index = this.indexes.get(json);
    if (index === undefined) {
      // Going through JSON makes the entry exactly what a stored program will load.
      index = this.entries.push(JSON.parse(json) as T) - 1;
      this.indexes.set(json, index);
    }
    return index;
  }
}

/** The tables that a program's routines share. */
export class Tables {
  readonly constants = new Pool<JsonValue>();
  readonly nameLists = new Pool<readonly string[]>();
  readonly functions = new Pool<FunctionUse>();
  readonly routines: RoutineCode[] = [];
}

/** Writes one routine, and keeps its books: labels, locals and source spans. */
export class Emitter {
  private readonly code: number[] = [];
  private readonly spans: number[] = [];
  private locals = 0;

  get offset(): number {
    return this.code.length;
  }

  emit(span: Span | undefined, name: Mnemonic, ...operands: (number | Label)[]): void {
    if (span !== undefined) this.spans.push(this.offset, span.start, span.end);
    this.code.push(INSTRUCTIONS[name].opcode);
    for (const operand of operands) {
      if (operand instanceof Label) operand.uses.push(this.offset);
      this.code.push(operand instanceof Label ? -1 : operand);
    }
  }

  place(label: Label): void {
    for (const use of label.uses) this.code[use] = this.offset;
  }

  needLocals(count: number): void {
    this.locals = Math.max(this.locals, count);
  }

  finish(): RoutineCode {
    return { locals: this.locals, code: new Int32Array(this.code), spans: this.spans };
  }
}
