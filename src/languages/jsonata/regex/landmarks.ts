// A pattern that is unsafe as a whole often has a short, rare part that every match holds, such as
// the `@` of `\w+@\w+`. The native engine finds that, and the metered matcher tries only near it.
import type { Budget } from '../../../values/budget.js';
import { ANYTHING, NOTHING, type FirstSet } from './first-sets.js';
import { NativeSearch } from './native-search.js';
import { isAnchored, sequence, type Node, type Part, type Pattern } from './tree.js';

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
const AMPLE_RARITY = 30;
const LINE_RARITY = 5;
const LONGEST_LANDMARK = 16;
const MOST_ITEMS = 64;

export function landmarkOf(pattern: Pattern, budget: Budget): Landmark | undefined {
  const { root } = pattern;
  // An anchored pattern soon fails by itself, unless it is like `^.*word`.
  if (root.kind !== 'sequence' || (isAnchored(root) && !takesAlmostAll(root.items.at(1))))
    return undefined;
  const items = root.items.slice(0, MOST_ITEMS);
  const searchFor = (part: Part | undefined): NativeSearch | undefined =>
    part && NativeSearch.of(sequence(items.slice(...part)), () => pattern.toRegExp(part), budget);
  const part = rarestPart(items, 0);
  const search = searchFor(part);
  if (part === undefined || search === undefined) return undefined;
  const lead = sequence(items.slice(0, part[0]));
  const gap = items.findIndex((item, i) => i >= part[1] && takesAlmostAll(item));
  const sequel = gap < 0 ? undefined : searchFor(rarestPart(items, gap));
  return { search, lead: alphabetOf(lead), longestLead: lead.longest, sequel };
}

function rarestPart(items: readonly Node[], first: number): Part | undefined {
  const rarities = items.map(rarityOf);
  let [best, bestRarity]: [Part | undefined, number] = [undefined, 0];
  for (let from = first; from < items.length; from++) {
    let [to, rarity, length] = [from, 0, 0];
    for (; rarities[to] >= 0 && rarity < AMPLE_RARITY; to++) {
      if ((length += items[to].longest) > LONGEST_LANDMARK) break;
      rarity = Math.min(rarity + rarities[to], AMPLE_RARITY);
    }
    if (rarity >= LEAST_RARITY && rarity > bestRarity) [best, bestRarity] = [[from, to], rarity];
  }
  return best;
}

function takesAlmostAll(node: Node | undefined): boolean {
  if (node?.kind === 'group') return takesAlmostAll(node.body);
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
      if (node.edge === 'start') return NaN;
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
