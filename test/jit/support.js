import { expect } from 'vitest';
import { internalsOf } from '../../src/engine/program.js';
import { createJit } from '../../src/jit.js';
import { observe } from '../support/outcomes.js';

export const jit = createJit({ threshold: 0 });

/** What a run gives, and what it spent, which must be the same for limits to be. */
function account(program, method, data, options) {
  const { environment, main } = internalsOf(program);
  const machine = environment.idleMachine();
  // The first use of a pattern or a picture pays to analyse it, for every program.
  observe(() => program[method](data, options));
  machine.refill();
  const seen = observe(() => program[method](data, options));
  // A short rule may finish with no machine, having done only the work that is known beforehand.
  return { ...seen, work: machine.workDone || main.cost, bytesLeft: machine.bytesLeft };
}

/** `make` is given options, and gives a program. The result is what the VM gave for each input. */
export function expectSameInBothTiers(make, inputs, options, label) {
  const [interpreted, translated] = [make({}), make({ jit })];
  expect([interpreted.tier, translated.tier], label).toEqual(['bytecode', 'javascript']);
  return inputs.map((data) => {
    const [expected, actual] = [interpreted, translated].map((program) =>
      ['evaluate', 'test'].map((method) => account(program, method, data, options)),
    );
    expect(comparable(actual), label).toStrictEqual(comparable(expected));
    return expected[0];
  });
}

/** Key order counts, and functions count as equal. */
function comparable(value) {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return value;
  return [
    Array.isArray(value),
    Object.entries(value).map(([key, item]) => [key, comparable(item)]),
  ];
}

class Row {
  get a() {
    throw new Error('An inherited getter must not run');
  }
}

const ownFields = (object, entries) =>
  entries.reduce(
    (result, [key, value]) =>
      Object.defineProperty(result, key, { value, enumerable: true, configurable: true }),
    object,
  );

const ODD_SCALARS = [undefined, NaN, Infinity, -0, 2n, Symbol('odd'), 'x'.repeat(200)];
const ODD_OBJECTS = [
  () => Object.create(null),
  () => new Row(),
  () => Object.create({ a: 1, n: 2, b: 3 }),
  () => ({ constructor: 5 }),
];

/** The same data, here and there as a host might hold it, or with a value that JSON lacks. */
export function disturb(value, random) {
  const { below, pick } = random;
  if (Array.isArray(value)) return value.map((item) => disturb(item, random));
  if (typeof value !== 'object' || value === null) {
    if (below(8) > 0) return value;
    return below(3) === 0 ? Object.create({ valueOf: () => value }) : pick(ODD_SCALARS);
  }
  const entries = Object.entries(value).map(([key, item]) => [key, disturb(item, random)]);
  return ownFields(below(3) === 0 ? pick(ODD_OBJECTS)() : {}, entries);
}
