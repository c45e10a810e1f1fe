// What functions declare of themselves is true. The other files here test what they read and keep.
import { describe, expect, test } from 'vitest';
import { SHORT_TEXT } from '../../src/analysis/places.js';
import { internalsOf } from '../../src/engine/program.js';
import * as jsonata from '../../src/jsonata.js';
import { WORST } from '../../src/vm/effects.js';
import { deepFreeze, observe } from '../support/outcomes.js';
import { DIALECTS } from './samples.js';

const HUGE = 10n ** 200n;
const DIGITS = '7'.repeat(200);
const VALUES = deepFreeze([
  null,
  true,
  2,
  'a',
  DIGITS,
  HUGE,
  [],
  [HUGE],
  [DIGITS],
  [[1]],
  { a: 1 },
]);
const ARGUMENT_LISTS = [[], ...VALUES.flatMap((a) => [[a], ...VALUES.map((b) => [a, b])])];

describe.each(DIALECTS)('$name', ({ api, options }) => {
  const limits = { work: 100_000, size: 1_000_000 };
  const { environment, main } = internalsOf(api.compile('a', { ...options, limits }));
  const library = environment.libraryFor(main.bytecode.edition);
  const records = [...library.edition.builtins.values()];

  function attempt(callable, args) {
    const machine = environment.idleMachine();
    machine.begin(null, undefined, undefined);
    const outcome = observe(() => callable.apply(machine, [...args]));
    machine.end();
    return outcome;
  }

  /** The names of the functions that `declares` picks and that have a call which is `wrong`. */
  function liars(declares, isWrong) {
    const found = records.filter(({ name }) =>
      ARGUMENT_LISTS.some((args) => {
        const callable = library.resolve(name, args.length);
        return declares(callable.effects) && isWrong(() => attempt(callable, args));
      }),
    );
    return found.map(({ name }) => name);
  }

  test('only what runs new source is left with the worst effects', () => {
    const worst = records.filter(({ effects = WORST }) => effects.seesRoot);
    expect(worst.map(({ name }) => name).filter((name) => !name.includes('eval'))).toEqual([]);
  });

  test('one that gives a scalar gives nothing large', () => {
    const isLarge = ({ value = null }) =>
      typeof value === 'object' ? value !== null : String(value).length > SHORT_TEXT;
    const givesScalar = ({ result }) => result === 'scalar';
    expect(liars(givesScalar, (call) => isLarge(call()))).toEqual([]);
  });

  test('one that cannot raise does so only for a wrong number of arguments', () => {
    const isFault = ({ message }) => message !== undefined && !/too (few|many)/.test(message);
    expect(
      liars(
        ({ raises }) => !raises,
        (call) => isFault(call()),
      ),
    ).toEqual([]);
  });
});

test.each([
  ['$uppercase("a")', true],
  ['$number("12") + $length("abc")', true],
  ['$random()', false],
  ['$now()', false],
  ['$keys({"a": 1})', false],
  ['$split("a,b", ",")', false],
  ['/a/', false],
])("JSONata's %s is folded: %s", (source, isFolded) => {
  expect(jsonata.compile(source).disassemble().includes('Call')).toBe(!isFolded);
});

test('a global still replaces a built-in that was folded', () => {
  const globals = { uppercase: () => 'mine' };
  expect(jsonata.compile('$uppercase("a")').evaluate(null, { globals })).toBe('mine');
});
