import { quote } from '../values/describe.js';
import { printable, type Span } from '../values/excerpt.js';
import { OPERATORS, RELATIONS } from '../values/operators.js';
import { spanAt, type Bytecode, type PickedPaths } from './bytecode.js';
import { BY_OPCODE, type OperandKind } from './instructions.js';

export interface ListingLine {
  readonly text: string;
  readonly span?: Span;
}

/** Operands are cut short, or a large constant that is used often would make the listing quadratic. */
const SHOWN_ITEMS = 12;

/** A line for each instruction of verified bytecode, and a heading for each further routine. */
export function listing(bytecode: Bytecode): ListingLine[] {
  const lines: ListingLine[] = [];
  bytecode.routines.forEach((routine, index) => {
    const { code } = routine;
    if (index > 0) lines.push({ text: `routine ${index}:` });
    for (let offset = 0; offset < code.length;) {
      const { name, operands } = BY_OPCODE[code[offset]];
      const shown = operands.map((kind, i) => showOperand(kind, code[offset + 1 + i], bytecode));
      const text = `${String(offset).padStart(4)}  ${name.padEnd(14)} ${shown.join(' ')}`;
      lines.push({ text: printable(text).trimEnd(), span: spanAt(routine, offset) });
      offset += 1 + operands.length;
    }
  });
  return lines;
}

function showOperand(kind: OperandKind, operand: number, bytecode: Bytecode): string {
  switch (kind) {
    case 'constant':
    case 'bounds':
      return showValue(bytecode.constants[operand], 0);
    case 'picks':
      return showPicks(bytecode.constants[operand] as PickedPaths);
    case 'path':
      return showPath(bytecode.nameLists[operand]);
    case 'keys':
      return `{${showItems(bytecode.nameLists[operand], showName, ', ')}}`;
    case 'function':
      return `${bytecode.functions[operand].name.slice(0, 40)}/${bytecode.functions[operand].argumentCount}`;
    case 'relation':
      return RELATIONS[operand];
    case 'operator':
      return OPERATORS[operand];
    case 'when':
      return operand === 1 ? 'is true' : 'is false';
    case 'label':
    case 'loop':
      return `-> ${operand}`;
    default:
      return String(operand);
  }
}

function showValue(value: unknown, depth: number): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (!Array.isArray(value)) return '{…}';
  return `[${depth > 0 ? '…' : showItems(value, (item) => showValue(item, 1), ', ')}]`;
}

function showPicks(picks: PickedPaths): string {
  if (Array.isArray(picks)) return `[${showItems(picks, showPath, ', ')}]`;
  return `{${showItems(Object.keys(picks), (key) => `${showName(key)}: ${showPath(picks[key])}`, ', ')}}`;
}

function showPath(names: readonly string[]): string {
  return showItems(names, showName, '.') || '@';
}

function showName(name: string): string {
  return /^[A-Za-z_$][\w$]{0,40}$/.test(name) ? name : quote(name);
}

function showItems<T>(items: readonly T[], show: (item: T) => string, separator: string): string {
  return (
    items.slice(0, SHOWN_ITEMS).map(show).join(separator) + (items.length > SHOWN_ITEMS ? '…' : '')
  );
}
