import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, FormulaError } from '../../src/index.js';
import { expressions, seeded } from '../support/expressions.js';
import { observe } from '../support/outcomes.js';

// prettier-ignore
const FRAGMENTS = [
  ...'()[]{}.,:@*&|!-+~/<>=?\\"\'` \n', '[?', '[*]', '&&', '||', '==', 'a', '$b', '0', '1.5', '1e', 'abs(',
  'map(', '"s"', "'q'", '`1`', '\\u00', 'é', '🍋', '\ud800', '\0',
];

const fragment = fc.constantFrom(...FRAGMENTS);
const splice = ([source, at, cut, inserted]) => {
  const offset = at % (source.length + 1);
  return source.slice(0, offset) + inserted + source.slice(offset + cut);
};

function compilesOrExplains(source) {
  let program;
  try {
    program = compile(source);
  } catch (error) {
    expect(error).toBeInstanceOf(FormulaError);
    expect(error).toMatchObject({ name: 'SyntaxError', source });
    const { start, end } = error.span;
    expect(0 <= start && start <= end && end <= source.length).toBe(true);
    expect(error.message).toMatch(/^(Expected|Unexpected character|This .* has no closing)/);
    expect(error.format()).toMatch(/\^$/);
    return;
  }
  expect(observe(() => program.evaluate({ a: [1, { a: 's' }] })).name).not.toBe('SyntaxError');
}

test.each([
  ['any text', fc.string({ unit: 'binary' })],
  ['runs of tokens', fc.array(fragment, { maxLength: 10 }).map((parts) => parts.join(''))],
  [
    'expressions with a slip',
    fc.tuple(expressions('1.1'), fc.nat(), fc.nat(2), fragment).map(splice),
  ],
])('%s: compiles, or gets a syntax error with a place', (_, sources) => {
  fc.assert(fc.property(sources, compilesOrExplains), seeded(1000));
});
