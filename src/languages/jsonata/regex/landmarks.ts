// A pattern that is unsafe as a whole often has a short, rare part that every match holds, such as
// the `@` of `\w+@\w+`. The native engine finds that, and the metered matcher tries only near it.
import type { Budget } from '../../../values/budget.js';
import { ANYTHING, NOTHING, type FirstSet } from './first-sets.js';
import { NativeSearch } from './native-search.js';
import { choice, isAnchored, sequence, type Node, type Pattern } from './tree.js';

export interface Landmark {
  readonly search: NativeSearch;
  /** The characters that a match can have before it, and how many. */
  readonly lead: FirstSet;
  readonly longestLead: number;
  /** Another, further on in the pattern. Without it there is no match either. */
  readonly sequel: NativeSearch | undefined;
}

/** Rarity is in bits: each halves the share of places where a part is expected to match. */
const LEAST_RARITY = 5;
const AMPLE_RARITY = 36;
const LINE_RARITY = 5;
/** Reading the text pays for looking for this many characters. One item alone may have more. */
const LONGEST_LANDMARK = 7;
const LONGEST_ITEM = 16;
const MOST_ITEMS = 64;
const MOST_BRANCHES = 32;
const ITEM_WORK = 40;

/** Some items that follow each other, and those before and after them. */
interface Part {
  readonly before: readonly Node[];
  readonly items: readonly Node[];
  readonly after: readonly Node[];
}

export function landmarkOf(pattern: Pattern, budget: Budget): Landmark | undefined {
  const whole = flattened(pattern.root);
  // An anchored pattern soon fails by itself, unless it is like `^.*word`.
  if (isAnchored(pattern.root) && !takesAlmostAll(whole.at(1))) return undefined;
  const [first] = whole;
  const branches =
    whole.length === 1 && first.kind === 'choice' ? first.branches.map(flattened) : [whole];
  if (branches.length > MOST_BRANCHES) return undefined;
  // In `^.*word`, the `^` is rare but tells nothing.
  const skipped = Number(isAnchored(pattern.root));
  const parts = branches.map((items) => rarestPart(items.slice(skipped), pattern, budget));
  const search = searchFor(parts, pattern, budget);
  if (search === undefined) return undefined;
  const found = parts as Part[];
  const lead = choice(found.map(({ before }) => sequence(before)));
  const gap = found.length === 1 ? found[0].after.findIndex(takesAlmostAll) : -1;
  const sequel =
    gap < 0
      ? undefined
      : searchFor([rarestPart(found[0].after.slice(gap), pattern, budget)], pattern, budget);
  return { search, lead: alphabetOf(lead), longestLead: lead.longest, sequel };
}

/** What must match one after another, whatever groups it is in. */
function flattened(node: Node): Node[] {
  if (node.kind === 'group') return flattened(node.body);
  return node.kind === 'sequence' ? node.items.flatMap(flattened) : [node];
}

/** Finds any of the parts. */
function searchFor(
  parts: readonly (Part | undefined)[],
  pattern: Pattern,
  budget: Budget,
): NativeSearch | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined;
  const branches = parts.map(({ items }) => sequence(items));
  const source = parts.map(({ items }) =>
    items.map((item) => `(?:${pattern.sourceOf(item)})`).join(''),
  );
  const root = branches.length === 1 ? branches[0] : choice(branches);
  return NativeSearch.of(root, source.join('|'), pattern.flags, budget);
}

/** Of parts that are rare enough, the shortest is the cheapest to look for. */
function rarestPart(all: readonly Node[], pattern: Pattern, budget: Budget): Part | undefined {
  const rarities = all.slice(0, MOST_ITEMS).map((item) => {
    budget.charge(ITEM_WORK + item.size);
    return item.longest > LONGEST_ITEM || pattern.sourceOf(item) === undefined
      ? NaN
      : rarityOf(item);
  });
  let best = { from: 0, to: 0, score: 0 };
  for (let from = 0; from < rarities.length; from++) {
    let [to, rarity, length] = [from, 0, 0];
    for (; rarities[to] >= 0 && rarity < AMPLE_RARITY; to++) {
      if (length > 0 && length + all[to].longest > LONGEST_LANDMARK) break;
      length += all[to].longest;
      rarity += rarities[to];
    }
    const score = Math.min(rarity, AMPLE_RARITY) - length / LONGEST_ITEM;
    if (rarity >= LEAST_RARITY && score > best.score) best = { from, to, score };
  }
  const { from, to } = best;
  return from < to
    ? { before: all.slice(0, from), items: all.slice(from, to), after: all.slice(to) }
    : undefined;
}

function takesAlmostAll(node: Node | undefined): boolean {
  return node?.kind === 'repeat' && node.body.kind === 'set' && rarityOf(node.body) < 1;
}

/** NaN for what cannot be in a landmark. Cut off from its group, a reference would mean another thing. */
function rarityOf(node: Node): number {
  switch (node.kind) {
    case 'set': {
      const size = node.set.reduce((count, [first, last]) => count + last - first + 1, 0);
      return Math.max(0, Math.log2(64 / Math.max(1, size)));
    }
    case 'edge':
      if (node.edge === 'start' || node.edge === 'end') return AMPLE_RARITY;
      return node.edge === 'boundary' || node.edge === 'notBoundary' ? 0 : LINE_RARITY;
    case 'sequence':
      return node.items.reduce((rarity, item) => rarity + rarityOf(item), 0);
    case 'choice':
      return Math.max(
        0,
        -Math.log2(node.branches.reduce((share, branch) => share + 2 ** -rarityOf(branch), 0)),
      );
    case 'group':
      return rarityOf(node.body);
    case 'repeat':
      return node.body.kind === 'set' || node.max === 1 ? node.min * rarityOf(node.body) : NaN;
    default:
      return NaN;
  }
}

/** Every character that the node could take. */
function alphabetOf(node: Node): FirstSet {
  switch (node.kind) {
    case 'set':
      return node.first;
    case 'sequence':
      return node.items.reduce((all, item) => all | alphabetOf(item), NOTHING);
    case 'choice':
      return node.branches.reduce((all, branch) => all | alphabetOf(branch), NOTHING);
    case 'group':
    case 'repeat':
      return alphabetOf(node.body);
    default:
      return node.kind === 'reference' ? ANYTHING : NOTHING;
  }
}
