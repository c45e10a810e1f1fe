// A program that only picks fields need not run at all: while the fields are scalars, its
// JSON is fixed text around the record's own bytes.
import { projectionOf } from '../../../analysis/projection.js';
import type { PickedPaths } from '../../../bytecode/bytecode.js';
import type { Program } from '../../../engine/program.js';
import type { Subject } from '../../record.js';
import { FieldTree } from '../field-tree.js';
import { FIRST_ROW, IS_RAW, MISSING_IS_NULL, NO_FIELD, PICK_SIZE, PROJECTION } from '../layout.js';
import { askVm, TableWriter, unobserved } from './table.js';

export interface Style {
  /** As for `toJson`. */
  readonly indent: string;
  readonly ending: string;
  /** Whether a result that is a string goes without its quotes. */
  readonly isRaw: boolean;
}

const NDJSON: Style = { indent: '', ending: '\n', isRaw: false };
const MOST_PICKS = 100;

/** The subject with a shortcut that prints the program's results, if it can have one. */
export function projected(program: Program<unknown>, subject: Subject, style = NDJSON): Subject {
  const internals = unobserved(program);
  if (internals === undefined) return subject;
  const { semantics } = internals.main;
  const object = {};
  const first = askVm(internals, (machine) => semantics.element(object, 0, machine));
  const projection = projectionOf(internals.main, first === object);
  if (projection === undefined) return subject;
  const isLone = 'path' in projection;
  const paths = isLone ? [projection.path] : Object.values(projection.picks);
  if (paths.length === 0 || paths.length > MOST_PICKS) return subject;
  const tree = FieldTree.of(subject.fields);
  const fields = paths.map((path) => tree.fieldAt(path));
  if (tree.isWhole || fields.includes(NO_FIELD)) return subject;

  const texts = isLone ? ['', ''] : textsAround(projection.picks, style.indent);
  texts[fields.length] += style.ending;
  const traits =
    (isLone && style.isRaw ? IS_RAW : 0) | (semantics.missing === null ? MISSING_IS_NULL : 0);
  const writer = new TableWriter(PROJECTION, texts.length * PICK_SIZE);
  texts.forEach((text, i) => {
    const row = [fields[i] ?? NO_FIELD, ...writer.addText(text), traits];
    writer.writeWords(FIRST_ROW + i * PICK_SIZE, row);
  });
  return { fields: subject.fields, shortcut: writer.finish() };
}

/** What comes before each value, and after the last. */
function textsAround(picks: PickedPaths, indent: string): string[] {
  const [open, close] = Array.isArray(picks) ? '[]' : '{}';
  const lineBreak = indent && '\n';
  const before = Object.keys(picks).map((key, i) => {
    const label = open === '[' ? '' : `${JSON.stringify(key)}:${indent && ' '}`;
    return (i === 0 ? open : ',') + lineBreak + indent + label;
  });
  return [...before, lineBreak + close];
}
