import { crc32 } from '../../src/bytecode/checksum.js';
import { raises } from '../support/outcomes.js';

export const refused = (fault) => raises('BytecodeError', `bytecode-${fault}`);

/** Gives altered bytes the checksum that they would have if nothing were wrong. */
export function reseal(bytes) {
  const end = bytes.length - 4;
  new DataView(bytes.buffer, bytes.byteOffset).setInt32(end, crc32(bytes, end), true);
  return bytes;
}

export const DATA = {
  rows: [
    { n: 3, s: 'b', tags: ['x', 'y'] },
    { n: 1, s: 'é🍋', tags: [] },
  ],
  box: { w: 2, h: { d: 5 } },
};

export const SOURCES = [
  'rows[?n > 2 && s != "a"].{name: s & "!", twice: n * 2}',
  'sortBy(rows, &n)[*].tags[] ~ box.*[::-1]',
  'reduce(rows, &accumulated + current.n / (index + 1), -box.h.d)',
  '[register("_f", &if(@ < 2, 1, @ * _f(@ - 1))), _f(box.w), debug($g, &[@])]',
  'value(`{"k": [1.5, null, "\\ud800"]}`, rows[0].s) || !rows[?n == n || tags].s',
  "{'__proto__': sum(rows[*].n), '1': map(rows, &upper(s)), '\\udfff🍋': length(rows[?n])}",
];
