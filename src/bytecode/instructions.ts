/** What an operand refers to. The verifier has a rule for each kind, and so has the disassembler. */
export type OperandKind =
  | 'constant' // an index into the constants
  | 'bounds' // the same, for a constant that holds a slice's start, stop and step
  | 'picks' // the same, for an array or object whose every member is a path: an array of names
  | 'path' // an index into the name lists: fields to read, one inside the other, or none
  | 'keys' // the same, for an object's keys; pops a value for each
  | 'function' // an index into the functions; pops its arguments
  | 'count' // pops that many values
  | 'integer'
  | 'relation'
  | 'operator'
  | 'when' // 1 to jump if the test holds, 0 to jump if it does not
  | 'label' // an offset further on
  | 'loop' // the offset at which the innermost loop's body starts
  | 'local'
  | 'captures' // a number of locals, from the first
  | 'routine';

/** What analyses may assume of an instruction. An effect that is not declared is the worst. */
export interface Effects {
  /** What it reads beside the stack: a value that the VM holds, or nothing. */
  readonly sees?: 'current' | 'root' | 'nothing';
  /**
   * What it pushes: a `boolean` (or the missing value), a `part` of what it pops or sees, a new
   * array of such `parts`, a new `container` of its operands, or a value `computed` from them.
   */
  readonly gives?: 'boolean' | 'part' | 'parts' | 'container' | 'computed';
  /** It adds the value that it pops to the loop's results. */
  readonly collects?: true;
  /** It may write its result over an array that it pops, if nothing else refers to that. */
  readonly overwrites?: true;
}

const TESTS = { sees: 'nothing', gives: 'boolean' } as const;
const TESTS_CURRENT = { sees: 'current', gives: 'boolean' } as const;
const READS = { sees: 'nothing', gives: 'part' } as const;
const READS_CURRENT = { sees: 'current', gives: 'part' } as const;
const LISTS = { sees: 'nothing', gives: 'parts' } as const;
const BUILDS = { sees: 'nothing', gives: 'container' } as const;
const COMPUTES = { sees: 'nothing', gives: 'computed' } as const;
const OPERATES = { ...COMPUTES, overwrites: true } as const;
const COLLECTS = { sees: 'nothing', collects: true } as const;
const LOCAL = { sees: 'nothing' } as const;
const SEES_CURRENT = { sees: 'current' } as const;

export interface Instruction {
  /** Stored programs hold this number: never change or reuse one. */
  readonly opcode: number;
  readonly operands: readonly OperandKind[];
  /** The top of the stack before and after. `…` is the values that an operand pops. */
  readonly stack: string;
  readonly effects: Effects;
  readonly meaning: string;
  /** The same for the jump, where it differs. */
  readonly onJump?: string;
  /** Control does not reach the next instruction. */
  readonly ends?: true;
}

/**
 * The one table of instructions. In `stack`, `#loop` and `#outer` are state that the VM saves there
 * and that only the instructions which name it may touch. `@` is the current node.
 */
// prettier-ignore
export const INSTRUCTIONS = {
  Return:         { opcode: 0,  operands: [], stack: 'value →', ends: true, effects: LOCAL, meaning: 'End the routine' },
  Constant:       { opcode: 1,  operands: ['constant'], stack: '→ value', effects: LOCAL, meaning: 'Push a constant' },
  Missing:        { opcode: 2,  operands: [], stack: '→ value', effects: LOCAL, meaning: "Push the language's missing value" },
  Copy:           { opcode: 3,  operands: [], stack: 'value → copy', effects: COMPUTES, meaning: 'Copy deeply' },
  Current:        { opcode: 4,  operands: [], stack: '→ value', effects: READS_CURRENT, meaning: 'Push @' },
  Root:           { opcode: 5,  operands: [], stack: '→ value', effects: { sees: 'root', gives: 'part' }, meaning: 'Push the whole input' },
  Global:         { opcode: 6,  operands: ['path'], stack: '→ value', effects: SEES_CURRENT, meaning: 'Push the global of that name' },
  GetLocal:       { opcode: 7,  operands: ['local'], stack: '→ value', effects: LOCAL, meaning: 'Push a local' },
  SetLocal:       { opcode: 8,  operands: ['local'], stack: 'value →', effects: LOCAL, meaning: 'Set a local' },
  Pop:            { opcode: 9,  operands: [], stack: 'value →', effects: LOCAL, meaning: 'Drop a value' },
  Enter:          { opcode: 10, operands: [], stack: 'node → #outer', effects: LOCAL, meaning: 'Make a value @' },
  Leave:          { opcode: 11, operands: [], stack: '#outer value → value', effects: LOCAL, meaning: 'Restore @' },

  Field:          { opcode: 12, operands: ['path'], stack: '→ value', effects: READS_CURRENT, meaning: 'Read a path from @' },
  Member:         { opcode: 13, operands: ['path'], stack: 'node → value', effects: READS, meaning: 'Read a path' },
  Index:          { opcode: 14, operands: ['integer'], stack: 'array → value', effects: READS, meaning: 'Read an element' },
  Slice:          { opcode: 15, operands: ['bounds'], stack: 'array → array', effects: LISTS, meaning: 'Take a slice' },
  Flatten:        { opcode: 16, operands: [], stack: 'array → array', effects: LISTS, meaning: 'Merge one level of arrays' },
  Values:         { opcode: 17, operands: [], stack: 'object → array', effects: LISTS, meaning: "List an object's values" },
  MakeArray:      { opcode: 18, operands: ['count'], stack: '… → array', effects: BUILDS, meaning: 'Build an array' },
  MakeObject:     { opcode: 19, operands: ['keys'], stack: '… → object', effects: BUILDS, meaning: 'Build an object' },
  Pick:           { opcode: 20, operands: ['picks'], stack: '→ value', effects: { ...BUILDS, sees: 'current' }, meaning: 'Build an array or object of paths from @' },

  Not:            { opcode: 21, operands: [], stack: 'a → boolean', effects: TESTS, meaning: 'Test for a false value' },
  Negate:         { opcode: 22, operands: [], stack: 'a → value', effects: COMPUTES, meaning: '-a' },
  Operate:        { opcode: 23, operands: ['operator'], stack: 'a b → value', effects: OPERATES, meaning: 'Apply an operator to a and b' },
  OperateWith:    { opcode: 24, operands: ['operator', 'constant'], stack: 'a → value', effects: OPERATES, meaning: 'Operate on a and a constant' },
  OperateField:   { opcode: 25, operands: ['operator', 'path'], stack: 'a → value', effects: { ...OPERATES, sees: 'current' }, meaning: 'Operate on a and a path from @' },
  Compare:        { opcode: 26, operands: ['relation'], stack: 'a b → value', effects: TESTS, meaning: 'Compare a with b' },
  CompareField:   { opcode: 27, operands: ['path', 'relation', 'constant'], stack: '→ value', effects: TESTS_CURRENT, meaning: 'Compare a path with a constant' },

  Jump:           { opcode: 28, operands: ['label'], stack: '→', ends: true, effects: LOCAL, meaning: 'Jump' },
  JumpIf:         { opcode: 29, operands: ['when', 'label'], stack: 'a →', effects: LOCAL, meaning: 'Jump on the truth of a' },
  And:            { opcode: 30, operands: ['label'], stack: 'a →', onJump: 'a → a', effects: LOCAL, meaning: 'Jump if a is false' },
  Or:             { opcode: 31, operands: ['label'], stack: 'a →', onJump: 'a → a', effects: LOCAL, meaning: 'Jump if a is true' },
  JumpCompare:    { opcode: 32, operands: ['relation', 'when', 'label'], stack: 'a b →', effects: LOCAL, meaning: 'Compare, then JumpIf' },
  JumpField:      { opcode: 33, operands: ['path', 'relation', 'constant', 'when', 'label'], stack: '→', effects: SEES_CURRENT, meaning: 'CompareField, then JumpIf' },
  JumpFields:     { opcode: 34, operands: ['path', 'relation', 'path', 'when', 'label'], stack: '→', effects: SEES_CURRENT, meaning: 'Compare two paths, then JumpIf' },

  Each:           { opcode: 35, operands: ['label'], stack: 'array → #loop', onJump: 'array → results', effects: LOCAL, meaning: 'Make the first element @, or jump if there is none' },
  Next:           { opcode: 36, operands: ['loop'], stack: '#loop → results', effects: LOCAL, meaning: 'Repeat with the next element, or end the loop' },
  Collect:        { opcode: 37, operands: [], stack: '#loop value → #loop', effects: COLLECTS, meaning: "Add to the loop's results" },
  CollectPresent: { opcode: 38, operands: [], stack: '#loop value → #loop', effects: COLLECTS, meaning: 'Collect, unless the value is missing' },
  Position:       { opcode: 39, operands: [], stack: '→ number', effects: LOCAL, meaning: "Push the innermost loop's index" },
  Seek:           { opcode: 40, operands: ['path', 'relation', 'constant', 'label'], stack: '#loop → #loop', effects: SEES_CURRENT, meaning: 'Skip elements until CompareField holds; jump if none does' },
  Pluck:          { opcode: 41, operands: ['path'], stack: 'array → array', effects: LISTS, meaning: 'Read a path from each element' },
  PluckPresent:   { opcode: 42, operands: ['path'], stack: 'array → array', effects: LISTS, meaning: 'Pluck, without missing values' },
  Filter:         { opcode: 43, operands: ['path', 'relation', 'constant', 'path'], stack: 'array → array', effects: LISTS, meaning: 'Pluck from the elements for which CompareField holds' },
  FilterPresent:  { opcode: 44, operands: ['path', 'relation', 'constant', 'path'], stack: 'array → array', effects: LISTS, meaning: 'Filter, without missing values' },

  Call:           { opcode: 45, operands: ['function'], stack: '… → value', effects: {}, meaning: 'Call a function' },
  Invoke:         { opcode: 46, operands: ['function'], stack: '… → value', effects: {}, meaning: 'Call a function that may start a routine' },
  TailInvoke:     { opcode: 47, operands: ['function'], stack: '… → value', effects: {}, meaning: 'Invoke in place of this routine' },
  Closure:        { opcode: 48, operands: ['routine', 'captures'], stack: '→ closure', effects: SEES_CURRENT, meaning: 'Push a routine as a value' },
} as const satisfies Record<string, Instruction>;

export type Mnemonic = keyof typeof INSTRUCTIONS;

/** Each opcode as a literal type, which lets the compiler check the dispatch loop's case labels. */
export type Op = { [M in Mnemonic]: (typeof INSTRUCTIONS)[M]['opcode'] };

export type NamedInstruction = Instruction & { readonly name: Mnemonic };

export const BY_OPCODE: NamedInstruction[] = [];
for (const name of Object.keys(INSTRUCTIONS) as Mnemonic[]) {
  const { opcode, operands, stack, effects, meaning, onJump, ends }: Instruction =
    INSTRUCTIONS[name];
  BY_OPCODE[opcode] = { name, opcode, operands, stack, effects, meaning, onJump, ends };
}
