// The picture code bounds each call by the lengths of its strings, so those set its price.
import { fieldValues } from '../../../values/fields.js';
import type { Fields } from '../../../values/types.js';
import type { Machine } from '../../../vm/machine.js';
import { evaluationOf } from '../evaluation.js';
import { MAX_PICTURE_LENGTH } from '../pictures/cache.js';

const CALL_WORK = 60;
const ANALYSIS_WORK = 100;
const CHARACTER_WORK = 6;

/** So few pictures stay analysed between their uses. An expression could evict any more. */
const FAMILIAR_PICTURES = 32;

export function payForPicture(machine: Machine, picture = '', symbols?: Fields): void {
  let { length } = picture;
  const rate =
    symbols === undefined && isFamiliar(machine, picture) ? CHARACTER_WORK : ANALYSIS_WORK;
  for (const symbol of symbols === undefined ? [] : fieldValues(symbols, machine))
    if (typeof symbol === 'string') length += symbol.length;
  machine.charge(CALL_WORK + rate * length);
}

function isFamiliar(machine: Machine, picture: string): boolean {
  if (picture === '' || picture.length > MAX_PICTURE_LENGTH) return false;
  const pictures = (evaluationOf(machine).pictures ??= []);
  if (pictures.includes(picture)) return true;
  if (pictures.length < FAMILIAR_PICTURES) pictures.push(picture);
  return false;
}

export function payForReading(machine: Machine, text: string): void {
  machine.scan(text);
  machine.charge(CHARACTER_WORK * text.length);
}

export function payForWriting(machine: Machine, text: string): string {
  machine.charge(CHARACTER_WORK * text.length);
  return machine.built(text);
}
