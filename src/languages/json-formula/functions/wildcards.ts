// The stars cut a pattern into pieces. Taking each piece at its earliest place gives the first,
// shortest match, and if that fails so does every other choice. So there is no backtracking.
import { indexOf } from '../../../library/text-search.js';
import type { Budget } from '../../../values/budget.js';
import { retreat } from '../../../values/code-points.js';
import type { Span } from '../../../values/excerpt.js';
import { detach } from '../../../values/strings.js';

/** With undefined for each `?`. */
type Characters = (string | undefined)[];

/** A piece that has a `?` in it. Each mask has a bit for each of its places. */
interface GappedPiece {
  readonly length: number;
  /** The places that each character fits. Any other fits only the gaps. */
  readonly masks: ReadonlyMap<number, Int32Array>;
  readonly gaps: Int32Array;
  /** Room for a search to work in. */
  readonly state: Int32Array;
}

type Piece = string | GappedPiece;

/** A filter tries the same few short patterns on every record. */
const recentPatterns = new Map<string, Piece[]>();
const MOST_PATTERNS = 32;
const LONGEST_KEPT = 128;

export function searchWildcards(
  pattern: string,
  text: string,
  from: number,
  budget: Budget,
): Span | undefined {
  let start: number | undefined;
  let end = from;
  for (const piece of piecesOf(pattern, budget)) {
    budget.charge(4);
    const match =
      typeof piece === 'string'
        ? findExactly(piece, text, end, budget)
        : findWithGaps(piece, text, end, budget);
    if (match === undefined) return undefined;
    start ??= match.start;
    end = match.end;
  }
  return { start: start ?? from, end };
}

function piecesOf(pattern: string, budget: Budget): Piece[] {
  if (pattern.length > LONGEST_KEPT) return parsePattern(pattern, budget);
  budget.scan(pattern);
  let pieces = recentPatterns.get(pattern);
  if (pieces === undefined) {
    pieces = parsePattern(pattern, budget);
    if (recentPatterns.size >= MOST_PATTERNS) recentPatterns.clear();
    recentPatterns.set(detach(pattern), pieces);
  }
  return pieces;
}

function parsePattern(pattern: string, budget: Budget): Piece[] {
  budget.buildList(3 * (4 + pattern.length), 5);
  const pieces: Piece[] = [];
  let characters: Characters = [];
  let isEscaped = false;
  for (const character of pattern) {
    if (isEscaped || !'*?\\'.includes(character)) characters.push(character);
    else if (character === '?') characters.push(undefined);
    else if (character === '*') {
      pieces.push(pieceOf(characters, budget));
      characters = [];
    }
    isEscaped = !isEscaped && character === '\\';
  }
  pieces.push(pieceOf(characters, budget));
  return pieces;
}

function pieceOf(characters: Characters, budget: Budget): Piece {
  if (!characters.includes(undefined)) return characters.join('');
  const gaps = new Int32Array((characters.length + 31) >> 5);
  const masks = new Map<number, Int32Array>();
  budget.buildEntries(10);
  characters.forEach((character, i) => {
    if (character === undefined) gaps[i >> 5] |= 1 << i;
  });
  characters.forEach((character, i) => {
    const codePoint = character?.codePointAt(0);
    if (codePoint === undefined) return;
    let mask = masks.get(codePoint);
    if (mask === undefined) {
      budget.buildList(gaps.length);
      budget.buildEntries(3);
      masks.set(codePoint, (mask = gaps.slice()));
    }
    mask[i >> 5] |= 1 << i;
  });
  return { length: characters.length, masks, gaps, state: new Int32Array(gaps.length) };
}

function findExactly(query: string, text: string, from: number, budget: Budget): Span | undefined {
  const start = indexOf(text, query, from, budget);
  return start < 0 ? undefined : { start, end: start + query.length };
}

/** Shift-and: bit i of `state` tells that the piece's first i + 1 characters have just matched. */
function findWithGaps(
  { length, masks, gaps, state }: GappedPiece,
  text: string,
  from: number,
  budget: Budget,
): Span | undefined {
  const last = length - 1;
  for (let word = 0; word < state.length; word++) state[word] = 0;
  for (let end = from, reached = 0; end < text.length;) {
    const codePoint = text.codePointAt(end) as number;
    const mask = masks.get(codePoint) ?? gaps;
    end += codePoint > 0xffff ? 2 : 1;
    budget.charge(2 + (reached >> 1));
    // Words beyond the longest partial match are all zero, and are passed over.
    const words = Math.min(reached + 1, state.length);
    reached = 0;
    for (let word = 0, carry = 1; word < words; word++) {
      const bits = state[word];
      state[word] = ((bits << 1) | carry) & mask[word];
      carry = bits >>> 31;
      if (state[word] !== 0) reached = word + 1;
    }
    if ((state[last >> 5] >>> (last & 31)) & 1) return { start: retreat(text, end, length), end };
  }
  return undefined;
}
