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

  constructor(
    private readonly keyOf: (entry: T) => string,
    private readonly copy: (entry: T, key: string) => T,
  ) {}

  add(entry: T): number {
    const key = this.keyOf(entry);
    let index = this.indexes.get(key);
    if (index === undefined) {
      index = this.entries.push(this.copy(entry, key)) - 1;
      this.indexes.set(key, index);
    }
    return index;
  }
}

/** Going through JSON makes a constant exactly what a stored program will load. */
function copyConstant(value: JsonValue, json: string): JsonValue {
  return isPlain(value) ? value : (JSON.parse(json) as JsonValue);
}

function constantKey(value: JsonValue): string {
  return isPlain(value) ? String(value) : JSON.stringify(value);
}

/** JSON, which is slow, would change nothing. It would turn -0 into 0. */
function isPlain(value: JsonValue): boolean {
  return typeof value === 'boolean' || (Number.isFinite(value) && !Object.is(value, -0));
}

/** Each name follows its length, so no two lists have one key. */
function namesKey(names: readonly string[]): string {
  let key = '';
  for (const name of names) key += `${name.length} ${name}`;
  return key;
}

const functionKey = ({ name, argumentCount }: FunctionUse): string => `${argumentCount} ${name}`;

/** The tables that a program's routines share. */
export class Tables {
  readonly constants = new Pool(constantKey, copyConstant);
  readonly nameLists = new Pool(namesKey, (names) => [...names]);
  readonly functions = new Pool(functionKey, (use) => use);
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
    return { locals: this.locals, code: new Int32Array(this.code), spans: this.spans.slice() };
  }
}
