import { digitsOf, type Numeric } from '../../../values/big-integers.js';
import type { Budget } from '../../../values/budget.js';
import { PictureCache } from './cache.js';
import {
  fractionDigits,
  integerDigits,
  roundHalfToEven,
  timesPowerOfTen,
  toDecimal,
  type Decimal,
} from './decimal.js';
import { toFamily } from './digit-families.js';
import { groupFraction, groupInteger } from './grouping.js';
import { analyseNumberPicture, type NumberLayout, type NumberPicture } from './number-picture.js';
import { areSameSymbols, DEFAULT_SYMBOLS, readSymbols, type Symbols } from './number-symbols.js';

const cache = new PictureCache<NumberPicture>();

/** `$formatNumber`, after XPath F&O 3.1 §4.7.5. */
export function formatNumber(
  budget: Budget,
  value: Numeric,
  picture: string,
  options?: Readonly<Record<string, unknown>>,
): string {
  const symbols = options === undefined ? DEFAULT_SYMBOLS : readSymbols(budget, options);
  const analysis = analyse(budget, picture, symbols);
  if (Number.isNaN(value)) return symbols.NaN;
  if (typeof value === 'bigint') digitsOf(value, budget);
  const layout = value < 0 ? analysis.negative : analysis.positive;
  const magnitude = value < 0 ? -value : value;
  return layout.prefix + writeMagnitude(magnitude, layout, analysis) + layout.suffix;
}

function analyse(budget: Budget, picture: string, symbols: Symbols): NumberPicture {
  const known = cache.get(picture);
  if (known !== undefined && areSameSymbols(known.symbols, symbols)) return known;
  return cache.add(budget, picture, (copy) => analyseNumberPicture(copy, symbols));
}

function writeMagnitude(magnitude: Numeric, layout: NumberLayout, picture: NumberPicture): string {
  if (magnitude === Infinity) return picture.symbols.infinity;
  const decimal = applyScale(magnitude, layout.scale);
  if (layout.minExponentDigits > 0) return writeScientific(decimal, layout, picture);
  return writeFixed(roundHalfToEven(decimal, layout.maxFractionDigits), layout, picture);
}

/** A double's percentage is a double, as XPath asks, unless that would overflow. */
function applyScale(magnitude: Numeric, scale: number): Decimal {
  if (scale === 0) return toDecimal(magnitude);
  const scaled = typeof magnitude === 'number' ? magnitude * 10 ** scale : Infinity;
  return scaled < Infinity ? toDecimal(scaled) : timesPowerOfTen(toDecimal(magnitude), scale);
}

function writeScientific(decimal: Decimal, layout: NumberLayout, picture: NumberPicture): string {
  const { mantissaDigits, maxFractionDigits, minExponentDigits } = layout;
  const { symbols, zero } = picture;
  // Rounding comes first, since its carry can raise the exponent: 9.99 becomes 1.0e1.
  const rounded = roundHalfToEven(decimal, mantissaDigits + maxFractionDigits - decimal.point);
  const exponent = rounded.digits === '' ? 0 : rounded.point - mantissaDigits;
  return (
    writeFixed(timesPowerOfTen(rounded, -exponent), layout, picture) +
    symbols['exponent-separator'] +
    (exponent < 0 ? symbols['minus-sign'] : '') +
    toFamily(String(Math.abs(exponent)).padStart(minExponentDigits, '0'), zero)
  );
}

function writeFixed(rounded: Decimal, layout: NumberLayout, picture: NumberPicture): string {
  const { symbols, zero } = picture;
  const integer = integerDigits(rounded).padStart(layout.minIntegerDigits, '0');
  const fraction = fractionDigits(rounded).padEnd(layout.minFractionDigits, '0');
  const text = groupInteger(integer, layout.integerGrouping, zero);
  if (fraction === '') return text;
  return (
    text + symbols['decimal-separator'] + groupFraction(fraction, layout.fractionSeparators, zero)
  );
}
