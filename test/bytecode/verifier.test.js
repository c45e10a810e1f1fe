import { expect, test } from 'vitest';
import { encode } from '../../src/bytecode/encoder.js';
import { INSTRUCTIONS } from '../../src/bytecode/instructions.js';
import { load } from '../../src/runtime.js';
import { errorOf } from '../support/outcomes.js';

/** Stores one routine, written as mnemonics and numbers. */
function assemble(listing, locals = 0) {
  const words = listing.match(/[-\w]+/g) ?? [];
  const code = Int32Array.from(words, (word) => INSTRUCTIONS[word]?.opcode ?? Number(word));
  const tables = {
    constants: [7, [1, 2], { x: ['a'], y: [] }, Array(17).fill(['a'])],
    nameLists: [['a'], [], ['a', 'b']],
    functions: [{ name: 'mod', argumentCount: 2 }],
    inlined: [],
  };
  const routines = [{ locals, code, spans: [] }];
  return encode({ language: 'json-formula', edition: '1.1', ...tables, routines }, true);
}

test.each([
  ['Field 0; Constant 0; Operate 0; Return', { a: 1 }, 8],
  ['Current; Each 8; Field 0; Collect; Next 3; Return', [{ a: 1 }], [1]],
  ['Current; Or 5; Constant 0; Return', 0, 7],
  ['Field 1; Return', 5, 5],
  ['Pick 2; Return', { a: 1 }, { x: 1, y: { a: 1 } }],
])('%s is sound', (listing, data, expected) => {
  expect(load(assemble(listing)).evaluate(data)).toEqual(expected);
});

test.each([
  ['', 'runs past its end'],
  ['Current', 'runs past its end'],
  ['999', 'unknown instruction'],
  ['-1', 'unknown instruction'],
  ['Constant', 'operands are missing'],
  ['Constant 4; Return', 'bad constant'],
  ['Constant -1; Return', 'bad constant'],
  ['Field 3; Return', 'bad path'],
  ['MakeObject 3; Return', 'bad keys'],
  ['Current; Slice 1; Return', 'bad bounds'],
  ['Pick 0; Return', 'bad picks'],
  ['Pick 1; Return', 'bad picks'],
  ['Pick 3; Return', 'bad picks'],
  ['Call 1; Return', 'bad function'],
  ['GetLocal 0; Return', 'bad local'],
  ['Closure 0 0; Return', 'bad routine'],
  ['Current; Current; Compare 6; Return', 'bad relation'],
  ['Current; Current; Operate 99; Return', 'bad operator'],
  ['Current; JumpIf 2 4; Current; Return', 'bad when'],
  ['Jump 0', 'bad label'],
  ['Current; Or 4; Constant 0; Return', 'lands on no instruction'],
  ['Current; Or 99; Current; Return', 'lands on no instruction'],
  ['Current; Return; Current; Return', 'nothing leads here'],
  ['Return', 'too few values'],
  ['Current; Operate 0; Return', 'too few values'],
  ['Current; Call 0; Return', 'too few values'],
  ['Current; MakeArray 2; Return', 'too few values'],
  ['Current; MakeObject 2; Return', 'too few values'],
  ['Current; Current; Return', 'left on the stack'],
  ['Current; Enter; Current; Return', 'left on the stack'],
  ['Current; Current; JumpIf 1 6; Current; Return', 'different stacks'],
  ['Current; Current; Leave; Return', 'do not nest'],
  ['Current; Collect; Current; Return', 'do not nest'],
  ['Current; Each 7; Current; Leave; Next 3; Return', 'do not nest'],
  ['Current; Each 6; Current; Next 3; Return', 'do not nest'],
  ['Current; Each 6; Pop; Next 3; Return', 'too few values'],
  ['Current; Each 5; Next 0; Return', 'bad loop'],
  ['Current; Each 5; Jump 5; Return', 'different stacks'],
  ['Current; Enter; Next 2; Return', 'do not nest'],
])('%s is refused: %s', (listing, reason) => {
  const error = errorOf(() => load(assemble(listing)));
  expect(error).toMatchObject({ name: 'BytecodeError', code: 'bytecode-invalid' });
  expect(error.message).toContain(reason);
});

test('a routine cannot claim more locals than its code could use', () => {
  expect(errorOf(() => load(assemble('Current; Return', 2 ** 30))).message).toContain('locals');
});

test.each([0, 1])('a loop with two ends pays for its turns by end %i', (element) => {
  const bytes = assemble('Current; Each 13; Current; JumpIf 1 11; Next 3; Jump 13; Next 3; Return');
  const program = load(bytes, { limits: { work: 1000 } });
  expect(program.evaluate(Array(10).fill(element))).toEqual([]);
  expect(errorOf(() => program.evaluate(Array(10_000).fill(element))).code).toBe('limit-work');
});
