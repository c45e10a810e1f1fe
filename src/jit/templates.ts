// One template for each instruction. Each gives statements, which may use `left`, `right` and
// `loaded` as they please.
import type { Decoded } from '../bytecode/decoded.js';
import type { Mnemonic } from '../bytecode/instructions.js';
import { LOOP_SLOTS } from '../bytecode/verifier.js';
import { copy } from '../values/documents.js';
import { negate } from '../vm/arithmetic.js';
import { makeClosure, Transfer } from '../vm/frames.js';
import { flattenOf, sliceOf, valuesOf } from '../vm/operations.js';
import { callOf } from './calls.js';
import { call, commas, embed, js, type Code } from './code.js';
import { makeArray, makeObject, pick } from './containers.js';
import { collect, enterLoop, filter, ifPresent, pluck, seek, turnLoop } from './loops.js';
import { comparison, comparisonWith, operation, truthOf } from './operators.js';
import { jumpTo, literal, local, loopAt, slot, type Place } from './place.js';
import { read, readElement, readVariable } from './reads.js';

const LEFT = js`left`;
const RIGHT = js`right`;

const finish = (value: Code): Code => js`outcome = ${value}; break routine;`;
const jumpIf = (holds: Code, when: boolean, label: number): Code =>
  js`if (${when ? [] : js`!`}(${holds})) ${jumpTo(label)}`;
const field = (at: Place, operand: number, into: Code): Code =>
  read(at, at.current, at.linked(operand), into);

type Template<Name extends Mnemonic> = (at: Place, instruction: Decoded<Name>) => Code;

// prettier-ignore
const TEMPLATES: { [Name in Mnemonic]: Template<Name> } = {
  Return: (at) => finish(at.top),
  Constant: (at, { operands: [value] }) => at.push(literal(value)),
  Missing: (at) => at.push(at.missing),
  Copy: (at) => at.push(call(copy, at.top, at.machine)),
  Current: (at) => at.push(at.orMissing(at.current)),
  Root: (at) => at.push(at.orMissing(at.surroundings.root)),
  Global: (at) => at.push(readVariable(at, at.linked(0))),
  GetLocal: (at, { operands: [index] }) => at.push(local(index)),
  SetLocal: (at, { operands: [index] }) => js`${local(index)} = ${at.top};`,
  Pop: () => js``,
  // The slot that holds the node serves as the current one.
  Enter: () => js``,
  Leave: (at, { height }) => js`${slot(height - 2)} = ${at.top};`,

  Field: (at) => field(at, 0, at.result),
  Member: (at) => read(at, at.top, at.linked(0), at.result),
  Index: (at, { operands: [index] }) => at.push(readElement(at, index)),
  Slice: (at) => at.push(call(sliceOf, at.top, embed(at.linked(0)), embed(at.semantics), at.machine)),
  Flatten: (at) => at.push(call(flattenOf, at.top, embed(at.semantics), at.machine)),
  Values: (at) => at.push(call(valuesOf, at.top, embed(at.semantics), at.machine)),
  MakeArray: makeArray,
  MakeObject: (at) => makeObject(at, at.linked(0)),
  Pick: (at) => pick(at, at.linked(0)),

  Not: (at) => at.push(js`!${truthOf(at, at.top)}`),
  Negate: (at) => at.push(call(negate, at.top, embed(at.semantics), at.machine)),
  Operate: (at, { operands: [operator] }) => at.push(operation(at, at.args[0], operator, at.top)),
  OperateWith: (at, { operands: [operator, constant] }) =>
    at.push(operation(at, at.top, operator, literal(constant))),
  OperateField: (at, { operands: [operator] }) =>
    js`${field(at, 1, RIGHT)} ${at.push(operation(at, at.top, operator, RIGHT))}`,
  Compare: (at, { operands: [relation] }) => at.push(comparison(at, at.args[0], relation, at.top)),
  CompareField: (at, { operands: [, relation, constant] }) =>
    js`${field(at, 0, LEFT)} ${at.push(comparisonWith(at, LEFT, relation, constant))}`,

  Jump: (_, { operands: [label] }) => jumpTo(label),
  JumpIf: (at, { operands: [when, label] }) => jumpIf(truthOf(at, at.top), when, label),
  And: (at, { operands: [label] }) => jumpIf(truthOf(at, at.top), false, label),
  Or: (at, { operands: [label] }) => jumpIf(truthOf(at, at.top), true, label),
  JumpCompare: (at, { operands: [relation, when, label] }) =>
    jumpIf(js`${comparison(at, at.args[0], relation, at.top)} === true`, when, label),
  JumpField: (at, { operands: [, relation, constant, when, label] }) => js`${field(at, 0, LEFT)}
    ${jumpIf(js`${comparisonWith(at, LEFT, relation, constant)} === true`, when, label)}`,
  JumpFields: (at, { operands: [, relation, , when, label] }) => js`${field(at, 0, LEFT)} ${field(at, 2, RIGHT)}
    ${jumpIf(js`${comparison(at, LEFT, relation, RIGHT)} === true`, when, label)}`,

  Each: (at, { operands: [end], height }) => enterLoop(at, loopAt(height - 1 + LOOP_SLOTS), end),
  Next: (at, { height }) => turnLoop(at, at.loop!, slot(height - LOOP_SLOTS)),
  Collect: (at) => collect(at, at.loop!, at.top),
  CollectPresent: (at) => ifPresent(at, at.top, collect(at, at.loop!, at.top)),
  Position: (at) => at.push(at.loop?.index ?? js`0`),
  Seek: (at, { operands: [, relation, constant, end] }) => seek(at, at.loop!, relation, constant, end),
  Pluck: (at) => pluck(at, true),
  PluckPresent: (at) => pluck(at, false),
  Filter: (at, { operands: [, relation, constant] }) => filter(at, relation, constant, true),
  FilterPresent: (at, { operands: [, relation, constant] }) => filter(at, relation, constant, false),

  Call: (at) => at.push(callOf(at)),
  Invoke: (at) => js`frame.scope = ${at.machine}.scope; ${at.push(callOf(at))}
    if (${at.result} instanceof ${embed(Transfer)}) ${at.push(js`yield ${at.result}`)}`,
  TailInvoke: (at) => finish(callOf(at)),
  Closure: (at, { operands: [, captures] }) => {
    const captured = Array.from({ length: captures }, (_, index) => local(index));
    return at.push(call(makeClosure, embed(at.linked(0)), js`[${commas(captured)}]`, at.current, at.machine));
  },
};

export function translateInstruction<Name extends Mnemonic>(
  at: Place,
  instruction: Decoded<Name>,
): Code {
  return TEMPLATES[instruction.name](at, instruction);
}
