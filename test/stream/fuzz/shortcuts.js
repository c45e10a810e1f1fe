// The scanner's shortcuts against the VM, run on the values that JSON.parse gives.
import assert from 'node:assert/strict';
import { compile as jsonFormula } from '../../../src/index.js';
import { compile as jmespath } from '../../../src/jmespath.js';
import { compile as jsonata } from '../../../src/jsonata.js';
import { ByteReader } from '../../../src/stream/bytes/byte-reader.js';
import { projected } from '../../../src/stream/bytes/shortcuts/projection.js';
import { screened } from '../../../src/stream/bytes/shortcuts/screen.js';
import { outcomesOf } from './compare.js';
import { inputs } from './inputs.js';

const PATHS = ['a', 'a', 'b', 'b', 'c.a', 'c.a', 'c.b', 'c.c.a', 'c', 'toString'];
const CONSTANTS = [0, 1, -12, 0.5, 2 ** 53, '', 'x', '1', 'é', 'x'.repeat(17), true, false, null];
const RELATIONS = ['==', '==', '!=', '<', '<=', '>', '>='];
const NUMBERS =
  `-0 0.0 -0.0 1.0 10.00 100 12.50 0.000001 0.0000009 0.00000123456789 123456789012345.6
  0.1234567890123456 9.000000000000001 8.000000000000001 9007199254740991`.split(/\s+/);

const QUERY = {
  literal: (value) => `\`${JSON.stringify(value)}\``,
  relation: (relation) => relation,
  joiners: ['&&', '||'],
  not: (test) => `!(${test})`,
  other: ['abs(b) > `0`', 'a == b', '@ == `null`', 'a == `[]`', '(a == `1`) == (b == `1`)'],
};
const LANGUAGES = [
  { ...QUERY, compile: (source) => jsonFormula(source, { edition: '1.1' }) },
  { ...QUERY, compile: (source) => jsonFormula(source, { edition: '2.0' }) },
  { ...QUERY, compile: jmespath },
  {
    compile: jsonata,
    literal: JSON.stringify,
    relation: (relation) => relation.replace('==', '='),
    joiners: ['and', 'or'],
    not: (test) => `$not(${test})`,
    other: ['$abs(b) > 0', 'a = b', '$ = null', '(a = 1) = (b = 1)'],
  },
];

function someInput({ below, pick, several, text, respell, damage, join, chunks }) {
  const scalar = () =>
    pick([respell(pick(CONSTANTS)), respell(pick(CONSTANTS)), pick(NUMBERS), text(0)]);
  const value = (key, depth) =>
    below(15) === 0 ? text(1) : key === 'c' && depth > 0 ? object(depth - 1) : scalar();
  const object = (depth) => {
    const keys = ['a', 'b', 'c'].filter(() => below(6) > 0);
    if (below(8) === 0) keys.push(pick(['a', 'c', 'toString']));
    const members = `{${keys.map((key) => `"${key}":${value(key, depth)}`)}}`;
    return below(15) === 0 ? pick([`[${members}]`, scalar()]) : members;
  };
  const records = several(40, () => object(2));
  const items = below(4) === 0;
  const bytes = Buffer.from(items ? `[${records.join(pick([',', ' ,\n']))}]` : join(records));
  const source = below(4) === 0 ? damage(bytes) : bytes;
  return { source, pieces: below(2) === 0 ? [source] : chunks(source), options: { items } };
}

function someTest(random, language, depth) {
  const { below, pick } = random;
  const roll = below(depth === 0 ? 7 : 14);
  const inner = () => someTest(random, language, depth - 1);
  if (roll === 0) return pick([pick(PATHS), pick(language.other)]);
  if (roll < 7) {
    const relation = language.relation(pick(RELATIONS));
    return `${pick(PATHS)} ${relation} ${language.literal(pick(CONSTANTS))}`;
  }
  return roll < 9 ? language.not(inner()) : `(${inner()} ${pick(language.joiners)} ${inner()})`;
}

function orError(compute) {
  try {
    return compute();
  } catch (error) {
    return error.message;
  }
}

/** Gives how many records the screen decided each way. */
export function fuzzScreen(seed) {
  const random = inputs(seed);
  const language = random.pick(LANGUAGES);
  const program = language.compile(someTest(random, language, 3));
  const { source, pieces, options } = someInput(random);
  let passed = 0;
  const read = (subject, test) =>
    outcomesOf(new ByteReader(subject, options), pieces, (record) =>
      orError(() => test(record) && `${record.line} ${record.text}`),
    );
  const expected = read(program, ({ value }) => program.test(value));
  const given = read(screened(program, program), (record) =>
    record.passes ? ++passed : program.test(record.input),
  );
  assert.deepEqual(
    given.filter(Boolean),
    expected.filter(Boolean),
    `Seed ${seed}: ${program.source} on ${source}`,
  );
  return { passed, dropped: expected.length - given.length };
}

/** Gives how many runs of records the projection printed. */
export function fuzzProjection(seed) {
  const random = inputs(seed);
  const { below, pick, several } = random;
  const paths = [pick(PATHS), ...several(2, () => pick(PATHS))];
  const language = pick(LANGUAGES);
  const quote = language.compile === jsonata ? '"' : '';
  const keys = ['z', '__proto__', 'y'].map(
    (key, i) => paths[i] && `${quote}${key}${quote}: ${paths[i]}`,
  );
  const source = pick([paths[0], `[${paths}]`, `{${keys.filter(Boolean)}}`]);
  const program = language.compile(source);
  const style = { indent: pick(['', '  ']), ending: pick(['\n', '']), isRaw: below(2) === 0 };
  const print = (value) => {
    const result = program.evaluate(value);
    const isRaw = style.isRaw && typeof result === 'string';
    return (isRaw ? result : JSON.stringify(result, null, style.indent)) + style.ending;
  };
  const { source: input, pieces, options } = someInput(random);
  let runs = 0;
  const read = (subject, see) => outcomesOf(new ByteReader(subject, options), pieces, see).join('');
  const expected = read(program, ({ value }) => print(value));
  const given = read(projected(program, program, style), (record) =>
    record.printed ? (runs++, String(record.printed)) : print(record.input),
  );
  assert.equal(given, expected, `Seed ${seed}: ${program.source} on ${input}`);
  return { runs };
}
