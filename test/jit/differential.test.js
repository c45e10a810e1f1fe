// Generated programs of every language give the same in both tiers, and spend the same.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decode } from '../../src/bytecode/decoder.js';
import { encode } from '../../src/bytecode/encoder.js';
import { BY_OPCODE } from '../../src/bytecode/instructions.js';
import { verify } from '../../src/bytecode/verifier.js';
import * as formula from '../../src/index.js';
import { createJit } from '../../src/jit.js';
import * as jmespath from '../../src/jmespath.js';
import * as jsonata from '../../src/jsonata.js';
import {
  COMMUNITY_FORMS,
  randomDocument,
  randomExpression,
  seededRandom,
} from '../jmespath/generators.js';
import { generator } from '../jsonata/generator.js';
import { documents, expressions, GLOBALS, seeded } from '../support/expressions.js';
import { observe } from '../support/outcomes.js';
import { disturb, expectSameInBothTiers } from './support.js';

const { seed, numRuns: COUNT } = seeded(500);
const times = (length, make) => Array.from({ length }, make);

function formulaCases(edition) {
  const sources = fc.sample(expressions(edition), { seed, numRuns: COUNT });
  return {
    api: formula,
    options: { edition },
    globals: GLOBALS,
    sources,
    inputs: fc.sample(documents, { seed, numRuns: 200 }),
  };
}

function jmespathCases() {
  const random = seededRandom(seed);
  const sources = times(COUNT, () => randomExpression(random, COMMUNITY_FORMS));
  return {
    api: jmespath,
    options: { edition: 'community' },
    sources,
    inputs: times(200, () => randomDocument(random)),
  };
}

function jsonataCases() {
  const { expression, document } = generator(seed);
  return {
    api: jsonata,
    options: {},
    sources: times(COUNT, expression),
    inputs: times(200, document),
  };
}

describe.each([
  ['json-formula 1.1', formulaCases('1.1')],
  ['json-formula 2.0', formulaCases('2.0')],
  ['JMESPath', jmespathCases()],
  ['JSONata', jsonataCases()],
])('%s', (_, { api, options, globals, sources: generated, inputs }) => {
  const sources = generated.filter((source) => observe(() => api.compile(source, options)).value);
  const some = (step) => sources.filter((_, i) => i % step === 0);
  const compiling = (source, more) => (tier) =>
    api.compile(source, { ...options, ...more, ...tier });

  test('on JSON, and on what only a host can supply', () => {
    const random = seededRandom(seed);
    const seen = sources.flatMap((source, i) => {
      const data = [random.pick(inputs), random.pick(inputs), disturb(random.pick(inputs), random)];
      return expectSameInBothTiers(
        compiling(source, { optimize: i % 4 > 0 }),
        data,
        { globals },
        source,
      );
    });
    // Programs that nearly all failed would prove little.
    expect(seen.filter((outcome) => 'value' in outcome).length).toBeGreaterThan(seen.length / 3);
  });

  test('under limits that are soon reached', () => {
    const { below, pick } = seededRandom(seed);
    const codes = some(2).flatMap((source) => {
      const limits = below(2) === 0 ? { work: 1 + below(120) } : { size: 1 + below(500) };
      const bytes = api.compile(source, options).toBytes();
      const load = (tier) => api.load(bytes, { limits, ...tier });
      return expectSameInBothTiers(load, [pick(inputs)], { globals }, source).map(
        ({ code }) => code,
      );
    });
    expect(codes).toEqual(expect.arrayContaining(['limit-work', 'limit-size', undefined]));
  });

  test('when translated in mid-life, after records of many shapes', () => {
    const jit = createJit({ threshold: 1 });
    const padded = (data, i) =>
      data?.constructor === Object
        ? { ...data, ...Object.fromEntries(times(i % 7, (_, k) => [`pad${k}`, k])) }
        : data;
    const random = seededRandom(seed);
    const records = times(150, (_, i) => padded(inputs[i], i)).concat(
      times(20, (_, i) => disturb(inputs[i], random)),
    );
    for (const source of some(12)) {
      const [expected, actual] = [{}, { jit }]
        .map(compiling(source))
        .map((program) => records.map((data) => observe(() => program.test(data, { globals }))));
      expect(actual, source).toEqual(expected);
    }
  });

  test.runIf(api !== jsonata)('with the same hints and calls of tracking hooks', () => {
    const { pick } = seededRandom(seed);
    let events = 0;
    for (const [i, source] of some(3).entries()) {
      const input = pick(inputs);
      const [expected, actual] = [undefined, createJit({ threshold: 0 })].map((jit) => {
        const log = [];
        const hooked = (value) => {
          if (typeof value !== 'object' || value === null) return value;
          const copy = Array.isArray(value)
            ? value.map(hooked)
            : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, hooked(item)]));
          return Object.defineProperty(copy, Symbol.for('track'), {
            value: (_, key) => log.push(key),
          });
        };
        const watching = [{ track: true }, { debug: (entry) => log.push(entry) }, {}][i % 3];
        const program = compiling(source, watching)({ jit });
        return [input, hooked(input)].map((data) => [
          observe(() => program.evaluate(data, { globals })),
          log.splice(0),
        ]);
      });
      expect(actual, source).toEqual(expected);
      events += expected[1][1].length;
    }
    expect(events).toBeGreaterThan(50);
  });

  test('with instructions swapped for others, as in forged bytecode', () => {
    const { below, pick } = seededRandom(seed);
    let ran = 0;
    for (const source of sources) {
      const bytecode = decode(api.compile(source, options).toBytes());
      const index = below(bytecode.routines.length);
      const { offset, definition } = pick(verify(bytecode)[index].instructions);
      const alike = BY_OPCODE.filter(({ operands }) => `${operands}` === `${definition.operands}`);
      bytecode.routines[index].code[offset] = pick(alike).opcode;
      const load = (tier) =>
        api.load(encode(bytecode, false), { limits: { work: 100_000 }, ...tier });
      if (observe(() => load({})).name === 'BytecodeError') continue;
      expectSameInBothTiers(load, [pick(inputs)], { globals }, source);
      ran++;
    }
    expect(ran).toBeGreaterThan(sources.length / 4);
  });
});
