import { quote } from '../values/describe.js';
import { printable, type Span } from '../values/excerpt.js';
import { spanAt, type Bytecode, type PickedPaths } from './bytecode.js';
import type { OperandTypes } from './decoded.js';
import type { OperandKind } from './instructions.js';
import { verify } from './verifier.js';

export interface ListingLine {
  readonly text: string;
  readonly span?: Span;
}

/** Operands are cut short, or a large constant that is used often would make the listing quadratic. */
const SHOWN_ITEMS = 12;

const SHOW: { [Kind in OperandKind]: (operand: OperandTypes[Kind]) => string } = {
  constant: (value) => showValue(value, 0),
  bounds: (value) => showValue(value, 0),
  picks: showPicks,
  path: showPath,
  keys: (keys) => `{${showItems(keys, showName, ', ')}}`,
  function: ({ name, argumentCount }) => `${name.slice(0, 40)}/${argumentCount}`,
  when: (when) => (when ? 'is true' : 'is false'),
  label: (offset) => `-> ${offset}`,
  loop: (offset) => `-> ${offset}`,
  relation: String,
  operator: String,
  count: String,
  integer: String,
  local: String,
  captures: String,
  routine: String,
};

/** A line for each instruction, and a heading for each further routine. */
export function listing(bytecode: Bytecode): ListingLine[] {
  const lines: ListingLine[] = [];
  verify(bytecode).forEach(({ instructions }, index) => {
    if (index > 0) lines.push({ text: `routine ${index}:` });
    for (const { name, definition, offset, operands } of instructions) {
      const shown = definition.operands.map((kind, i) => SHOW[kind](operands[i] as never));
      const text = `${String(offset).padStart(4)}  ${name.padEnd(14)} ${shown.join(' ')}`;
      const span = spanAt(bytecode.routines[index], offset);
      lines.push({ text: printable(text).trimEnd(), span });
    }
  });
  return lines;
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
