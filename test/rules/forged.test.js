// The index is as safe for code that no compiler would write.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode } from '../../src/bytecode/decoder.js';
import { encode } from '../../src/bytecode/encoder.js';
import { BY_OPCODE, INSTRUCTIONS } from '../../src/bytecode/instructions.js';
import { decodeRoutine } from '../../src/bytecode/verifier.js';
import { createRuleSet } from '../../src/rules.js';
import { seeded } from '../support/expressions.js';
import { observe } from '../support/outcomes.js';
import { events, SOURCES } from './random.js';
import { expectSameAsLoop, LANGUAGES } from './support.js';

Error.stackTraceLimit = 0;

const EVENTS = fc.sample(events(), { ...seeded(1), numRuns: 40 });
const at = (list, position) => list[position % list.length];

/** Swaps an instruction for one of its length, sends a jump elsewhere, or changes an operand. */
function mutant(bytes, [kind, position, choice]) {
  const bytecode = decode(bytes);
  const { code } = bytecode.routines[0];
  const { instructions } = decodeRoutine(bytecode, 0);
  const { offset, operands, target } = at(instructions, position);
  const alike = BY_OPCODE.filter((other) => other.operands.length === operands.length);
  if (kind === 0 || operands.length === 0) code[offset] = at(alike, choice).opcode;
  else if (target !== undefined && kind === 1)
    code[offset + operands.length] = at(instructions, choice).offset;
  else code[offset + 1 + (choice % operands.length)] = (choice >> 4) % 4;
  return encode(bytecode, true);
}

test.each([
  ['json-formula', 'formula', { edition: '2.0' }],
  ['jmespath', 'community', { edition: 'community' }],
  ['jsonata', 'jsonata', {}],
])('altered %s', (language, sources, options) => {
  const engine = LANGUAGES[language].createEngine({ ...options, limits: { work: 50_000 } });
  const edits = fc.array(fc.noBias(fc.tuple(fc.nat(2), fc.nat(), fc.nat())), {
    minLength: 12,
    maxLength: 12,
  });
  const programs = new Map();
  for (const [source, changes] of fc.sample(fc.tuple(SOURCES[sources], edits), seeded(100))) {
    let bytes = engine.compile(source).toBytes();
    for (const change of changes) {
      const altered = mutant(bytes, change);
      const { value: program } = observe(() => engine.load(altered));
      if (program === undefined) continue;
      programs.set(programs.size, program);
      bytes = altered;
    }
  }
  expect(programs.size).toBeGreaterThan(200);
  const rules = createRuleSet(programs);
  for (const event of EVENTS) expectSameAsLoop(rules, programs, event);
});

/** Lines of an instruction and its operands. A line that is a string is a label. */
function assemble(lines, locals) {
  const labels = new Map();
  const words = [];
  for (const line of lines) {
    if (typeof line === 'string') labels.set(line, words.length);
    else words.push(INSTRUCTIONS[line[0]].opcode, ...line.slice(1));
  }
  const code = Int32Array.from(words, (word) => labels.get(word) ?? word);
  const tables = { constants: [1, true, false], nameLists: [['a'], ['b'], []], inlined: [] };
  const functions = [{ name: 'true', argumentCount: 0 }];
  const routines = [{ locals, code, spans: [] }];
  return encode({ language: 'json-formula', edition: '1.1', functions, routines, ...tables }, true);
}

const [A, B, SELF] = [0, 1, 2];
const [ONE, TRUE, FALSE] = [0, 1, 2];

// prettier-ignore
test.each([
  ['a call that ends the routine early', { b: 1 }, [
    ['TailInvoke', 0], ['Pop'], ['CompareField', A, 0, ONE], ['Return'],
  ]],
  ['a local that only one branch sets', { a: 5 }, [
    ['Field', B], ['JumpIf', 0, 'end'], ['Field', A], ['SetLocal', 0],
    'end', ['GetLocal', 0], ['Not'], ['Return'],
  ]],
  ['a local that a later turn of a loop has changed', { a: false, b: [1, 2] }, [
    ['Field', A], ['SetLocal', 0], ['Field', B], ['Each', 'end'],
    'body', ['GetLocal', 0], ['JumpIf', 0, 'skip'], ['Current'], ['Collect'],
    'skip', ['Constant', TRUE], ['SetLocal', 0], ['Next', 'body'], 'end', ['Return'],
  ]],
  ['a loop that collects after one end and leaves by it', { b: [2, 1] }, [
    ['Field', B], ['Each', 'none'], 'body', ['JumpField', SELF, 0, ONE, 0, 'other'], ['Next', 'body'], ['Return'],
    'other', ['Current'], ['Collect'], ['Next', 'body'], 'none', ['Pop'], ['Constant', FALSE], ['Return'],
  ]],
  ['branches that differ beneath the top of the stack', { b: 1 }, [
    ['Field', B], ['JumpIf', 0, 'other'], ['Constant', TRUE], ['Constant', ONE], ['Jump', 'end'],
    'other', ['Field', A], ['Constant', ONE], 'end', ['Pop'], ['Return'],
  ]],
])('%s', (_, event, lines) => {
  const program = LANGUAGES['json-formula'].load(assemble(lines, 1));
  expect(createRuleSet([['x', program]]).match(event)).toEqual(['x']);
});
