// The picture code bounds each call by the lengths of its strings, so those set its price.
import type { Fields } from '../../../values/types.js';
import type { Machine } from '../../../vm/machine.js';

const CALL_WORK = 60;
const ANALYSIS_WORK = 100;
const CHARACTER_WORK = 12;

/** Priced as if the picture had to be analysed afresh, since an expression can see to that. */
export function payForPicture(machine: Machine, picture = '', symbols?: Fields): void {
  let length = picture.length;
  if (symbols !== undefined) {
    for (const key of machine.keys(symbols)) {
      const symbol = symbols[key];
      if (typeof symbol === 'string') length += symbol.length;
    }
  }
  machine.charge(CALL_WORK + ANALYSIS_WORK * length);
}

export function payForReading(machine: Machine, text: string): void {
  machine.scan(text);
  machine.charge(CHARACTER_WORK * text.length);
}

export function payForWriting(machine: Machine, text: string): string {
  machine.charge(CHARACTER_WORK * text.length);
  return machine.built(text);
}
