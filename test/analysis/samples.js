// Seeded programs of every language and edition, each with documents on which it finds something.
import fc from 'fast-check';
import { decode } from '../../src/bytecode/decoder.js';
import { encode } from '../../src/bytecode/encoder.js';
import { BY_OPCODE } from '../../src/bytecode/instructions.js';
import { decodeRoutine } from '../../src/bytecode/verifier.js';
import { internalsOf } from '../../src/engine/program.js';
import * as formula from '../../src/index.js';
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

const limits = { work: 200_000, size: 10_000_000, callDepth: 50 };
const FIELDS = ['a', 'b', 'a.a', 'a.b', 'rows[0]', 'rows[1]'];
const OPERATORS = ['!=', '!=', '<', '+', '&', '~', 'in'];
const UNREPEATABLE = /^\$?(now|today|random|millis|shuffle|toMillis)$/;

function formulaDialect(edition) {
  return {
    name: `json-formula ${edition}`,
    api: formula,
    options: { edition },
    globals: GLOBALS,
    sources: (count, seed) => fc.sample(expressions(edition), { seed, numRuns: count }),
    documents: (count, seed) => fc.sample(documents, { seed, numRuns: count }),
    operands: [
      'a',
      'a',
      'rows',
      'rows',
      'rows[*].a',
      '@',
      'b',
      's',
      'n',
      '"a"',
      '0',
      '&a',
      '[[s, a]]',
    ],
  };
}

const several = (count, make) => Array.from({ length: count }, make);

function jmespathDialect(edition, forms) {
  return {
    name: `JMESPath ${edition}`,
    api: jmespath,
    options: { edition },
    sources: (count, seed, random = seededRandom(seed)) =>
      several(count, () => randomExpression(random, forms)),
    documents: (count, seed, random = seededRandom(seed)) =>
      several(count, () => randomDocument(random)),
    operands: ['a', 'b', 'a.b', '@', '[a, b]', "'a'", '`0`', '&type(a)', '&a', "[['a', b]]"],
  };
}

export const DIALECTS = [
  formulaDialect('1.1'),
  formulaDialect('2.0'),
  jmespathDialect('original', []),
  jmespathDialect('community', COMMUNITY_FORMS),
  {
    name: 'JSONata',
    api: jsonata,
    options: {},
    sources: (count, seed) => several(count, generator(seed).expression),
    documents: (count, seed) => several(count, generator(seed).document),
    // prettier-ignore
    operands: [
      'a', 'b', 'a.b', '$', '[a, b]', '"a"', '0', '/a/', '$string', 'function($v) {$v.a}',
      'function($v, $w, $all) {[$w.b, $all.c, b]}', 'function($v)<x-:x> {$v.c}', '(function($v) {$v})',
    ],
  },
];

function functionNames({ api, options }) {
  const { environment, main } = internalsOf(api.compile('a', options));
  const { builtins } = environment.libraryFor(main.bytecode.edition).edition;
  return [...builtins.keys()].filter((name) => !UNREPEATABLE.test(name));
}

/** Each function in turn, or an operator, on parts of the input, and with only a part of its result wanted. */
function calls(dialect, count, { below, pick }) {
  const names = functionNames(dialect).filter((name) => !name.startsWith('%'));
  return several(count, (_, i) => {
    const args = several(pick([0, 1, 1, 1, 2, 2, 2, 3, 4]), () => pick(dialect.operands));
    if (i % 8 === 7) return `${pick(FIELDS)} ${pick(OPERATORS)} ${pick(FIELDS)}`;
    const call = `${names[(i - (i >> 3)) % names.length]}(${args.join(', ')})`;
    return (below(4) === 0 ? 'a.' : '') + call + pick(['', '.a', '[0].a', '[0][1].b', '.*']);
  });
}

/** The program with one instruction, or one function, swapped for another. */
function forge(program, names, { below, pick }) {
  const bytecode = decode(program.toBytes());
  const index = below(bytecode.routines.length);
  const { offset, operands } = pick(decodeRoutine(bytecode, index).instructions);
  const alike = BY_OPCODE.filter((other) => other.operands.length === operands.length);
  if (bytecode.functions.length > 0 && below(2) === 0) pick(bytecode.functions).name = pick(names);
  else bytecode.routines[index].code[offset] = pick(alike).opcode;
  return encode(bytecode, true);
}

/** `kind` is 'generated', 'calling' or 'forged'. What does not compile or load is passed over. */
export function* samples(dialect, kind, runs, { combine = (source) => source, ...options } = {}) {
  const { seed, numRuns } = seeded(runs);
  const { api } = dialect;
  const random = seededRandom(seed);
  const inputs = dialect.documents(200, seed);
  const names = functionNames(dialect);
  const sources =
    kind === 'calling' ? calls(dialect, numRuns, random) : dialect.sources(numRuns, seed);
  for (const [i, written] of sources.entries()) {
    const source = combine(written, random);
    const settings = { ...dialect.options, ...options, limits, optimize: i % 4 > 0 };
    let program = observe(() => api.compile(source, settings)).value;
    if (program && kind === 'forged')
      program = observe(() =>
        api.load(forge(program, names, random), { ...options, limits }),
      ).value;
    if (program) yield { source, program, documents: several(4, () => random.pick(inputs)) };
  }
}

export const CASES = DIALECTS.flatMap((dialect) =>
  ['generated', 'calling', 'forged'].map((kind) => [dialect.name, kind, dialect]),
);
