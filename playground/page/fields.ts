import type { CompiledProgram } from '../protocol.js';
import { byId, create } from './dom.js';

/** Keeps the line from crowding out the bytecode. */
const SHOWN_CHARACTERS = 200;
const PLAIN_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

export function showFields(fields: CompiledProgram['fields']): void {
  const line = byId('fields');
  if (fields.length === 0) return line.replaceChildren('Reads no field');
  if (fields[0].length === 0) return line.replaceChildren('Reads the whole input');
  const paths = fields.map((path) => path.map(spell).join('.'));
  let room = SHOWN_CHARACTERS;
  const shown = paths.filter((path, i) => (room -= path.length + 2) >= 0 || i === 0);
  line.replaceChildren(
    ...shown.flatMap((path, i) => [i === 0 ? 'Reads ' : ', ', create('code', {}, shorten(path))]),
  );
  if (shown.length < paths.length) line.append(` and ${paths.length - shown.length} more`);
}

function spell(name: string): string {
  return PLAIN_NAME.test(name) ? name : JSON.stringify(name);
}

function shorten(path: string): string {
  return path.length > SHOWN_CHARACTERS ? `${path.slice(0, SHOWN_CHARACTERS)}…` : path;
}
