// Altered programs with a fresh checksum are refused, or run within the limits on the data alone.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode } from '../../src/bytecode/decoder.js';
import { encode } from '../../src/bytecode/encoder.js';
import { BY_OPCODE } from '../../src/bytecode/instructions.js';
import { compile } from '../../src/index.js';
import { JSON_FORMULA } from '../../src/languages/json-formula/language.js';
import { load } from '../../src/runtime.js';
import { seeded } from '../support/expressions.js';
import { deepFreeze, observe } from '../support/outcomes.js';
import { DATA, reseal, SOURCES } from './support.js';

const limits = { work: 50_000, size: 1_000_000, callDepth: 50 };
const data = deepFreeze(DATA);
const stored = fc.constantFrom(
  ...SOURCES.flatMap((source) =>
    [{}, { optimize: false }, { edition: '2.0' }].map((options) =>
      compile(source, options).toBytes({ strip: true }),
    ),
  ),
);

const FUNCTIONS = [...JSON_FORMULA.library('2.0', {}).edition.builtins.keys(), '_f'];
const NAMES = ['__proto__', 'constructor', 'prototype', 'length', 'routine', 'request', 'rows'];
const CONSTANTS = [null, true, -1, 1e308, '', 'constructor', [], [null, null, 0], { a: [] }];

const at = (list, position) => position % list.length;
const replace = (list, position, choices, choice) => {
  if (list.length > 0) list[at(list, position)] = choices[at(choices, choice)];
};

/** Swaps an instruction for one with as many operands, which the verifier often lets pass. */
function swapInstruction({ routines }, position, choice) {
  const { code } = routines[at(routines, choice)];
  const starts = [];
  for (let pc = 0; BY_OPCODE[code[pc]]; pc += 1 + BY_OPCODE[code[pc]].operands.length)
    starts.push(pc);
  const pc = starts[at(starts, position)];
  const alike = BY_OPCODE.filter(
    ({ operands }) => operands.length === BY_OPCODE[code[pc]]?.operands.length,
  );
  if (alike.length > 0) code[pc] = alike[at(alike, choice)].opcode;
}

const EDITS = [
  swapInstruction,
  swapInstruction,
  ({ routines }, position, choice) =>
    replace(routines[0].code, position, [-1, 0, 1, 2, 3, 5, 9], choice),
  ({ constants }, position, choice) => replace(constants, position, CONSTANTS, choice),
  ({ nameLists }, position, choice) =>
    replace(nameLists[at(nameLists, position)], choice, NAMES, choice),
  ({ functions }, position, choice) => {
    if (functions.length > 0)
      functions[at(functions, position)].name = FUNCTIONS[at(FUNCTIONS, choice)];
  },
];

const edits = (edit) =>
  fc.array(fc.noBias(fc.tuple(edit, fc.nat(), fc.nat())), { minLength: 1, maxLength: 2 });

function editBytes([original, changes]) {
  const bytes = original.slice();
  for (const [mask, position, choice] of changes) bytes[at(bytes, position)] ^= choice & mask;
  return reseal(bytes);
}

function editProgram([original, changes]) {
  const bytecode = decode(original);
  for (const [edit, position, choice] of changes) edit(bytecode, position, choice);
  return encode(bytecode, true);
}

function expectOnlyData(value) {
  expect(typeof value).not.toBe('function');
  if (typeof value !== 'object' || value === null) return;
  expect(value === Object.prototype || value === Array.prototype).toBe(false);
  Object.values(value).forEach(expectOnlyData);
}

test.each([
  ['bytes', fc.tuple(stored, edits(fc.constantFrom(3, 15, 255))).map(editBytes)],
  ['instructions and tables', fc.tuple(stored, edits(fc.constantFrom(...EDITS))).map(editProgram)],
])('programs with altered %s', (_, mutants) => {
  const tally = { refused: 0, run: 0 };
  const check = (bytes) => {
    const { value: program, name } = observe(() => load(bytes, { limits }));
    tally[program ? 'run' : 'refused']++;
    if (!program) return void expect(name).toBe('BytecodeError');
    expect(program.disassemble()).toContain('Return');
    const { value, code } = observe(() => program.evaluate(data));
    expect(code).not.toBe('limit-platform');
    expectOnlyData(value);
  };
  fc.assert(fc.property(mutants, check), seeded(5000));
  expect(Math.min(tally.refused, tally.run)).toBeGreaterThan(500);
  expect(Object.keys(Object.prototype)).toEqual([]);
});
