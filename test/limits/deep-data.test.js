import { describe, expect, test } from 'vitest';
import { compile, evaluate } from '../../src/index.js';
import { builtinsOf, EDITIONS } from '../support/expressions.js';
import { exceeds, observe, outcome } from '../support/outcomes.js';
import { nested } from './support.js';

function cyclic(container, key) {
  container[key] = container;
  return container;
}

const SHAPES = {
  'arrays 100,000 deep': () => nested(100_000),
  'objects 100,000 deep': () => nested(100_000, (a) => ({ a })),
  'a cyclic array': () => cyclic([], 0),
  'a cyclic object': () => cyclic({}, 'a'),
};

const OPERATORS = ['+', '-', '*', '/', '&', '~', '==', '!=', '<', '>=', '&&', '||'];
const FORMS = ['-x', '!x', 'x[]', 'x[*].a', 'x.*', 'x[::-1]', '[x, y][?@ == `[[1]]`]', '{a: x}'];
const OPERANDS = ['x', '[x, y]', '"a"', '0', '&@'];

/** Every call with the deep value first or last, and any one kind of argument elsewhere. */
function callsOf({ name, parameters }) {
  return OPERANDS.flatMap((other) =>
    parameters.flatMap((_, count) => {
      const others = Array(count).fill(other.replace(/^x$/, 'y'));
      return ['x', '[x, y]'].flatMap((deep) => [
        [deep, ...others],
        [...others, deep],
      ]);
    }),
  ).map((args) => `${name}(${args})`);
}

describe.each(EDITIONS)('edition %s', (edition) => {
  const sources = new Set([
    ...FORMS,
    ...OPERATORS.flatMap((operator) => [`x ${operator} y`, `1 ${operator} x`]),
    ...builtinsOf(edition).flatMap(callsOf),
  ]);
  const programs = [...sources].map((source) => compile(source, { edition }));

  test.each(Object.entries(SHAPES))('answers, or raises an error of ours, on %s', (_, build) => {
    const data = { x: build(), y: build() };
    const codes = programs.map((program) => observe(() => program.evaluate(data)).code);
    expect(
      programs.filter((_, i) => codes[i] === 'limit-platform').map(({ source }) => source),
    ).toEqual([]);
    expect(codes).toContain('limit-data-depth');
  });
});

test.each(Object.entries(SHAPES))('only what walks %s is refused', (_, build) => {
  const data = { x: build(), y: build() };
  expect(evaluate('x', data)).toBe(data.x);
  expect(evaluate('[length(x), !x, x == `1`, x < y]', data)).toEqual([1, false, false, false]);
  for (const source of ['x == y', 'toString(x)', 'deepScan(x, "b")', 'unique([x, y])'])
    expect(outcome(() => evaluate(source, data))).toEqual(exceeds('data-depth'));
});
