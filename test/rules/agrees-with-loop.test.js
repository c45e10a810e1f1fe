import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineFunction } from '../../src/index.js';
import { createJit } from '../../src/jit.js';
import { createRuleSet, loadRuleSet } from '../../src/rules.js';
import { cut } from '../analysis/cut.js';
import { documents, expressions, GLOBALS, seeded } from '../support/expressions.js';
import { events, SOURCES } from './random.js';
import { expectSameAsLoop, LANGUAGES, loadAny } from './support.js';

const { 'json-formula': formula, jmespath, jsonata } = LANGUAGES;
const sample = (arbitrary, count) => fc.sample(arbitrary, seeded(count));
/** More rules than events under SCALE, or the time would grow by its square. */
const EVENTS = fc.sample(events(), { ...seeded(1), numRuns: 70 });

// Most of the time would go on the stacks of errors that nobody reads.
Error.stackTraceLimit = 0;

const always = (parameters, result) => defineFunction({ parameters, handler: () => result });
const REPLACEMENTS = {
  lower: always(['text: any'], 'ab'),
  lowercase: always(['text: any'], 'ab'),
  contains: always(['subject: any', 'sought: any'], true),
  startsWith: always(['text: any', 'prefix: any'], true),
  starts_with: always(['text: any', 'prefix: any'], true),
  length: always(['subject: any'], 1),
  exists: always(['value: any'], true),
  not: always(['value: any'], true),
  and: always(['...values: any'], true),
};

class MatchesAnything {
  lastIndex = 0;
  exec = () => Object.assign(['a'], { index: 0 });
}

// prettier-ignore
const SETUPS = [
  ['json-formula 1.1', formula, 'formula', {}, 400],
  ['json-formula 2.0', formula, 'formula', { edition: '2.0' }, 400],
  ['JMESPath', jmespath, 'jmespath', {}, 300],
  ['JMESPath Community', jmespath, 'community', { edition: 'community' }, 400],
  ['JSONata', jsonata, 'jsonata', {}, 600],
  ['json-formula, unoptimised', formula, 'formula', { edition: '2.0', optimize: false }],
  ['JMESPath, unoptimised', jmespath, 'community', { edition: 'community', optimize: false }],
  ['JSONata, unoptimised', jsonata, 'jsonata', { optimize: false }],
  ['json-formula, translated', formula, 'formula', { jit: createJit({ threshold: 0 }) }],
  ["a host's toNumber", formula, 'formula', { toNumber: (text) => text.length }],
  ["an engine's locale", formula, 'formula', { locale: 'tr' }],
  ["a caller's locale", formula, 'formula', {}, 200, { locale: 'tr', globals: { $g: 1 } }],
  ['json-formula, long integers', formula, 'formula', {}, 150, { bigIntegers: true }],
  ['JSONata, long integers', jsonata, 'jsonata', {}, 150, { bigIntegers: true }],
  ['tracking and hints', formula, 'formula', { track: true, debug() {} }],
  ['json-formula, built-ins replaced', formula, 'formula', { functions: REPLACEMENTS }],
  ['JMESPath, built-ins replaced', jmespath, 'community', { edition: 'community', functions: REPLACEMENTS }],
  ['JSONata, built-ins replaced', jsonata, 'jsonata', { functions: REPLACEMENTS }],
  ['JSONata, built-ins replaced by globals', jsonata, 'jsonata', {}, 60, { globals: { $exists: () => true, not: () => true } }],
  ["a host's RegexEngine", jsonata, 'jsonata', { RegexEngine: MatchesAnything }],
].map(([name, language, sources, options, count = 150, matchOptions]) => ({
  name,
  matchOptions,
  compile() {
    const engine = language.createEngine(options);
    return sample(SOURCES[sources], count).map((source) => engine.compile(source));
  },
}));

test.each(SETUPS)('$name', ({ compile, matchOptions }) => {
  const programs = new Map(compile().entries());
  const rules = createRuleSet(programs);
  let matches = 0;
  for (const event of EVENTS) matches += expectSameAsLoop(rules, programs, event, matchOptions);
  // Neither would show anything if little matched, or little was indexed.
  expect(matches).toBeGreaterThan(programs.size * EVENTS.length * 0.05);
  const indexed = [...rules.keys()].filter((id) => rules.explain(id).indexed);
  expect(indexed.length).toBeGreaterThan(programs.size * 0.2);
});

test.each(['1.1', '2.0'])('any expression of json-formula %s', (edition) => {
  const sources = sample(expressions(edition), 300);
  const programs = new Map(sources.map((source, i) => [i, formula.compile(source, { edition })]));
  const rules = createRuleSet(programs);
  for (const event of fc.sample(documents, { ...seeded(1), numRuns: 40 }))
    expectSameAsLoop(rules, programs, event, { globals: GLOBALS });
});

test('languages mixed, through adds, replacements, deletes and stored bytes', () => {
  const pool = [
    ...sample(SOURCES.formula, 60).map((source) => formula.compile(source, { edition: '2.0' })),
    ...sample(SOURCES.jmespath, 60).map((source) => jmespath.compile(source)),
    ...sample(SOURCES.jsonata, 60).map((source) => jsonata.compile(source)),
  ];
  const id = fc.nat(40).map((n) => (n % 2 ? n : `r${n}`));
  const change = fc.tuple(id, fc.option(fc.nat(pool.length - 1), { freq: 3 }));
  const record = events({ isJson: true });
  const round = fc.tuple(fc.array(change, { size: 'medium' }), fc.nat(4), record, events());
  const property = fc.property(fc.array(round, { minLength: 4 }), (rounds) => {
    const programs = new Map();
    let rules = createRuleSet();
    for (const [changes, storing, json, awkward] of rounds) {
      for (const [key, at] of changes) {
        if (at === null) expect(rules.delete(key)).toBe(programs.delete(key));
        else for (const each of [rules, programs]) each.set(key, pool[at]);
      }
      if (storing < 2) rules = loadRuleSet(rules.toBytes({ strip: storing === 1 }), loadAny);
      expect([...rules.keys()]).toEqual([...programs.keys()]);
      expectSameAsLoop(rules, programs, json);
      expectSameAsLoop(rules, programs, awkward);
      expect(rules.match(cut(json, rules.fields))).toEqual(rules.match(json));
      expect(new Set(rules.fields)).toEqual(new Set(createRuleSet(programs).fields));
    }
  });
  fc.assert(property, seeded(10));
});
