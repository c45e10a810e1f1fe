// Work is charged when a routine starts and when a loop turns, not for each instruction. The prices
// are worked out at link time, so that stored programs neither fix nor forge them.
import type { OperandKind } from '../bytecode/instructions.js';
import type { Callable } from './contracts.js';
import type { Path } from './paths.js';
import type { Picks } from './picks.js';
import type { Shape } from './shapes.js';

const READ_WORK = 2;
const KEY_WORK = 3;
/** Keeps the budget's arithmetic in small integers. */
export const HIGHEST_COST = 2 ** 29;

/** What a linked operand adds to the one step that its instruction costs. */
export function priceOf(kind: OperandKind, operand: unknown): number {
  if (kind === 'path') return READ_WORK * (operand as Path).length;
  if (kind === 'keys') return KEY_WORK * (operand as Shape).keys.length;
  if (kind === 'picks')
    return (operand as Picks).paths.reduce(
      (work, { length }) => work + KEY_WORK + READ_WORK * length,
      0,
    );
  if (kind === 'count') return operand as number;
  return kind === 'function' ? (operand as Callable).cost : 0;
}

// What the instructions that loop by themselves pay for each element.
export const seekPrice = (tested: Path): number => 1 + READ_WORK * tested.length;
export const pluckPrice = (kept: Path): number => READ_WORK * kept.length;
export const filterPrice = (tested: Path, kept: Path): number =>
  2 + READ_WORK * (tested.length + kept.length);
