// V8 takes ten times as long over `\d{8}`, a loop with a counter, as over eight times `\d`. So the
// native engine is given the second.
import type { AST } from '@eslint-community/regexpp';
import { UNBOUNDED, type NodeOf } from './tree.js';

const LARGEST_COUNT = 64;

export function isSpeltOut({ body, min }: NodeOf<'repeat'>): boolean {
  return body.kind === 'set' && min <= LARGEST_COUNT;
}

/** The same pattern as this part of the source. */
export function speltOut(
  source: string,
  counts: readonly AST.Quantifier[],
  { start, end }: AST.Node,
): string {
  let [spelt, offset] = ['', start];
  for (const count of counts) {
    if (count.start < start || count.end > end) continue;
    const { element, min, max, greedy } = count;
    const copy = `(?:${element.raw})`;
    const more = `${copy}{0,${max < UNBOUNDED ? max - min : ''}}${greedy ? '' : '?'}`;
    spelt += source.slice(offset, count.start) + copy.repeat(min) + (max > min ? more : '');
    offset = count.end;
  }
  return spelt + source.slice(offset, end);
}
