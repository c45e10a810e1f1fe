import { expect, test } from 'vitest';
import { internalsOf } from '../../src/engine/program.js';
import { compile, defineFunction, load } from '../../src/index.js';
import { exceeds, outcome, UNKNOWN_FUNCTION, WRONG_TYPE } from '../support/outcomes.js';

const bytes = compile('f(a)').toBytes();
const run = (options) => outcome(() => load(bytes, options).evaluate({ a: [1] }));

test('programs with equal options share an environment', () => {
  const f = defineFunction({ parameters: ['value: any'], handler: () => 1 });
  const [first, second, third] = [9, 9, 8].map(
    (work) => internalsOf(load(bytes, { limits: { work }, functions: { f } })).environment,
  );
  expect([second === first, third === first]).toEqual([true, false]);
});

test('a change to the options, at any depth, holds for later programs only', () => {
  const f = { parameters: ['value: any'], handler: () => 'first' };
  const options = { limits: { work: 1000 }, functions: { f } };
  const earliest = load(bytes, options);
  f.handler = () => 'second';
  expect(run(options)).toBe('second');
  f.parameters[0] = 'value: object';
  expect(run(options)).toEqual(WRONG_TYPE);
  delete options.functions.f;
  expect(run(options)).toEqual(UNKNOWN_FUNCTION);
  options.limits.work = 1;
  expect(run(options)).toEqual(exceeds('work'));
  expect(earliest.evaluate({ a: 1 })).toBe('first');
});

test('inherited options count', () => {
  expect(run({})).toEqual(UNKNOWN_FUNCTION);
  expect(run(Object.create({ limits: { work: 1 } }))).toEqual(exceeds('work'));
});

test('such programs still register functions only for one evaluation', () => {
  compile('register("_f", &1)', { locale: 'nb' }).evaluate({});
  expect(outcome(() => compile('_f(@)', { locale: 'nb' }).evaluate({}))).toEqual(UNKNOWN_FUNCTION);
});
