// Upper bounds on a count of steps, as polynomials in the length of text that is left, plus one.

/** The coefficients, from the constant term up. None is negative, and the last is not 0. */
export type Bound = readonly number[];

export const NO_BOUND: Bound = [Infinity];
/** Beyond this, only a text of a few characters could be afforded. */
const HIGHEST_DEGREE = 4;

function combine(a: Bound, b: Bound, merge: (x: number, y: number) => number): Bound {
  const [longer, shorter] = a.length < b.length ? [b, a] : [a, b];
  return longer.map((coefficient, power) => merge(coefficient, shorter[power] ?? 0));
}

export function sum(a: Bound, b: Bound): Bound {
  return combine(a, b, (x, y) => x + y);
}

export function larger(a: Bound, b: Bound): Bound {
  return combine(a, b, Math.max);
}

export function plus(bound: Bound, steps: number): Bound {
  return bound.map((coefficient, power) => (power === 0 ? coefficient + steps : coefficient));
}

export function times(bound: Bound, factor: number): Bound {
  return factor === 0 ? [0] : bound.map((coefficient) => coefficient * factor);
}

/** For doing it once from each place that is left: the integral, and the largest term. */
export function fromEveryPlace(bound: Bound): Bound {
  if (bound.length > HIGHEST_DEGREE) return NO_BOUND;
  return sum(bound, [0, ...bound.map((coefficient, power) => coefficient / (power + 1))]);
}

/** Infinity if it grows with the text. */
export function constantOf(bound: Bound): number {
  return bound.length === 1 ? bound[0] : Infinity;
}

export function stepsFor(bound: Bound, charactersLeft: number): number {
  let steps = 0;
  for (let power = bound.length - 1; power >= 0; power--)
    steps = steps * (charactersLeft + 1) + bound[power];
  return steps;
}
