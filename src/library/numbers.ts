import type { Budget } from '../values/budget.js';
import { FormulaError } from '../values/errors.js';

/** A result that JSON can hold. `what` names the operation for the message. */
export function finite(value: number, what: string): number {
  // Adding 0 turns -0 into 0.
  if (Number.isFinite(value)) return value + 0;
  const reason = Number.isNaN(value)
    ? 'is not a real number'
    : 'is infinite, or too large for a number';
  throw new FormulaError('EvaluationError', 'not-a-number', `The result of ${what} ${reason}`);
}

export function total(numbers: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) sum += numbers[i];
  return sum;
}

/** `half-up` takes a half toward positive infinity. */
export type Rounding = 'half-up' | 'half-even' | 'toward-zero';

const EXACT_POWERS = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/** Rounds the decimal digits that the number prints as, so that 1.005 to two places is 1.01. */
export function roundDecimal(
  value: number,
  places: number,
  rounding: Rounding,
  budget?: Budget,
): number {
  const scale = EXACT_POWERS[places];
  const scaled = value * scale;
  // Scaling in binary is safe unless it lands near the point where the answer changes.
  if (Math.abs(scaled) < 1e11) {
    const nearest = Math.round(scaled);
    const distance = Math.abs(scaled - nearest);
    if (nearest / scale === value) return value + 0;
    if (rounding === 'toward-zero' && distance > 1e-4) return Math.trunc(scaled) / scale + 0;
    if (rounding !== 'toward-zero' && distance < 0.4999) return nearest / scale + 0;
  }
  budget?.charge(150);
  return Number.isFinite(value) ? roundDigits(value, places, rounding) : value;
}

function roundDigits(value: number, places: number, rounding: Rounding): number {
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const keep = Number(exponent) + 1 + places;
  if (keep >= digits.length) return value + 0;
  if (keep < 0) return 0;
  const kept = BigInt(digits.slice(0, keep));
  const dropped = digits.slice(keep);
  const halfGoesOut = rounding === 'half-up' ? value > 0 : kept % 2n === 1n;
  const goesOut = rounding !== 'toward-zero' && (dropped === '5' ? halfGoesOut : dropped > '5');
  return Math.sign(value) * Number(`${goesOut ? kept + 1n : kept}e${-places}`) + 0;
}
