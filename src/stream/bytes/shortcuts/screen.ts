// Most filters start by comparing fields with constants, and most records fail there. The scanner
// can follow those tests itself, so that such records are never built.
import { firstTests, type FieldTest, type Sequel } from '../../../analysis/first-tests.js';
import type { Program, ProgramInternals } from '../../../engine/program.js';
import { RELATIONS } from '../../../values/operators.js';
import { compare, SHORT_TEXT } from '../../../vm/comparisons.js';
import { isTruthy } from '../../../vm/operations.js';
import type { Subject } from '../../record.js';
import { FieldTree } from '../field-tree.js';
import * as layout from '../layout.js';
import { isWellFormed } from '../well-formed.js';
import { askVm, TableWriter, unobserved } from './table.js';

const { FIRST_ROW, NO_FIELD, PROVED_FALSE, PROVED_TRUE, SCREEN, TEST_SIZE, UNDECIDED } = layout;
/** Stands for values that the VM does not treat all alike. */
const VARIOUS = Symbol('various');

/** The subject with a shortcut for the program's `test`, if it can have one. */
export function screened(program: Program<unknown>, subject: Subject): Subject {
  const internals = unobserved(program);
  const tree = FieldTree.of(subject.fields);
  if (internals === undefined || tree.isWhole) return subject;

  const rows = new Map<FieldTest, number>();
  const offsetOf = (sequel: Sequel): number => {
    if (typeof sequel === 'boolean') return sequel ? PROVED_TRUE : PROVED_FALSE;
    if (sequel === undefined || !isPlain(sequel) || tree.fieldAt(sequel.path) === NO_FIELD)
      return UNDECIDED;
    if (!rows.has(sequel)) rows.set(sequel, FIRST_ROW + rows.size * TEST_SIZE);
    return rows.get(sequel)!;
  };
  if (offsetOf(firstTests(internals.main)) !== FIRST_ROW) return subject;
  for (const { ifTrue, ifFalse } of rows.keys()) [ifTrue, ifFalse].forEach(offsetOf);

  const writer = new TableWriter(SCREEN, rows.size * TEST_SIZE);
  for (const [test, offset] of rows) {
    const constant = test.comparison?.constant;
    const targets = samplesFor(test, internals).map((sample) => {
      const holds = sample === VARIOUS ? undefined : truthOf(test, sample, internals);
      return holds === undefined ? UNDECIDED : offsetOf(holds ? test.ifTrue : test.ifFalse);
    });
    const text = writer.addText(typeof constant === 'string' ? constant : '');
    writer.writeDouble(offset, typeof constant === 'number' ? constant : 0);
    writer.writeWords(offset + 8, [tree.fieldAt(test.path), ...text, ...targets]);
  }
  return { fields: subject.fields, shortcut: writer.finish() };
}

function isPlain({ comparison }: FieldTest): boolean {
  const constant = comparison?.constant ?? null;
  if (typeof constant === 'string') return constant.length <= SHORT_TEXT && isWellFormed(constant);
  return constant === null || typeof constant !== 'object';
}

/** For each outcome in the layout, a value that the test treats as it does all that have it. */
function samplesFor({ comparison }: FieldTest, { main }: ProgramInternals): unknown[] {
  const { relation, constant } = comparison ?? {};
  const isEquality = relation === '==' || relation === '!=';
  const number = isEquality ? 0 : VARIOUS;
  const numbers =
    typeof constant === 'number' ? [-Infinity, constant, Infinity] : [number, number, number];
  const text = typeof constant === 'string' ? constant : '';
  const texts = isEquality ? [text, `${text}+`] : [VARIOUS, VARIOUS];
  return [null, false, true, main.semantics.missing, ...numbers, ...texts];
}

function truthOf(
  { comparison }: FieldTest,
  value: unknown,
  internals: ProgramInternals,
): boolean | undefined {
  const { semantics } = internals.main;
  return askVm(internals, (machine) => {
    if (comparison === undefined) return isTruthy(value, semantics, machine);
    const relation = RELATIONS.indexOf(comparison.relation);
    return compare(value, relation, comparison.constant, semantics, machine) === true;
  });
}
