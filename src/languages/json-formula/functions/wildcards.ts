// The stars cut a pattern into pieces. Taking each piece at its earliest place gives the first,
// shortest match, and if that fails so does every other choice. So there is no backtracking.
import { indexOf } from '../../../library/text-search.js';
import type { Budget } from '../../../values/budget.js';
import { retreat } from '../../../values/code-points.js';
import type { Span } from '../../../values/excerpt.js';

/** Characters, with undefined for each `?`. */
type Piece = (string | undefined)[];

export function searchWildcards(
  pattern: string,
  text: string,
  from: number,
  budget: Budget,
): Span | undefined {
  let start: number | undefined;
  let end = from;
  for (const piece of parsePattern(pattern, budget)) {
    const match = piece.includes(undefined)
      ? findWithGaps(piece, text, end, budget)
      : findExactly(piece.join(''), text, end, budget);
    if (match === undefined) return undefined;
    start ??= match.start;
    end = match.end;
  }
  return { start: start ?? from, end };
}

function parsePattern(pattern: string, budget: Budget): Piece[] {
  budget.buildList(3 * pattern.length);
  budget.charge(12 * pattern.length);
  const pieces: Piece[] = [[]];
  let isEscaped = false;
  for (const character of pattern) {
    const piece = pieces[pieces.length - 1];
    if (isEscaped || !'*?\\'.includes(character)) piece.push(character);
    else if (character === '?') piece.push(undefined);
    else if (character === '*') pieces.push([]);
    isEscaped = !isEscaped && character === '\\';
  }
  return pieces;
}

function findExactly(query: string, text: string, from: number, budget: Budget): Span | undefined {
  const start = indexOf(text, query, from, budget);
  return start < 0 ? undefined : { start, end: start + query.length };
}

/** Shift-and: bit i of `state` tells that the piece's first i + 1 characters have just matched. */
function findWithGaps(piece: Piece, text: string, from: number, budget: Budget): Span | undefined {
  const { gaps, masks } = masksOf(piece, budget);
  const state = new Int32Array(gaps.length);
  const last = piece.length - 1;
  for (let end = from, reached = 0; end < text.length;) {
    const codePoint = text.codePointAt(end) as number;
    const mask = masks.get(codePoint) ?? gaps;
    end += codePoint > 0xffff ? 2 : 1;
    budget.charge(4 + (reached >> 1));
    // Words beyond the longest partial match are all zero, and are passed over.
    const words = Math.min(reached + 1, state.length);
    reached = 0;
    for (let word = 0, carry = 1; word < words; word++) {
      const bits = state[word];
      state[word] = ((bits << 1) | carry) & mask[word];
      carry = bits >>> 31;
      if (state[word] !== 0) reached = word + 1;
    }
    if ((state[last >> 5] >>> (last & 31)) & 1)
      return { start: retreat(text, end, piece.length), end };
  }
  return undefined;
}

/** For each character, the places in the piece that it fits. Any other fits only the gaps. */
function masksOf(
  piece: Piece,
  budget: Budget,
): { gaps: Int32Array; masks: Map<number, Int32Array> } {
  const gaps = new Int32Array((piece.length + 31) >> 5);
  const masks = new Map<number, Int32Array>();
  budget.buildEntries(4);
  piece.forEach((character, i) => {
    if (character === undefined) gaps[i >> 5] |= 1 << i;
  });
  piece.forEach((character, i) => {
    const codePoint = character?.codePointAt(0);
    if (codePoint === undefined) return;
    let mask = masks.get(codePoint);
    if (mask === undefined) {
      budget.buildList(gaps.length);
      budget.charge(40);
      masks.set(codePoint, (mask = gaps.slice()));
    }
    mask[i >> 5] |= 1 << i;
  });
  return { gaps, masks };
}
