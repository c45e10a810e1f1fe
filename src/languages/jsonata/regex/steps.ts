// What the parts of a pattern cost a backtracking engine that compiles to machine code. A step is
// about one comparison of a character.
import { areDisjoint, NOTHING, type FirstSet } from './first-sets.js';
import { isSpeltOut } from './spelling.js';
import { firstOf, UNBOUNDED, type Node, type NodeOf } from './tree.js';

/** Saving a place to go back to, and going back. */
export const CHOICE_STEPS = 2;
const COUNTER_STEPS = 6;
export const GROUP_STEPS = 2;
export const EDGE_STEPS = 3;
/** For each character. Ignoring case, V8 calls out of the compiled code to compare. */
export const REFERENCE_STEPS = { exact: 4, anyCase: 48 };

/** V8 tests a few ranges in line, and searches a longer list by a call. */
export function setSteps({ set }: NodeOf<'set'>): number {
  return set.length <= 2 ? 1 : set.length <= 10 ? 2 : set.length <= 16 ? 4 : 32;
}

/** Each turn of a loop also forgets the groups inside it. */
export function turnSteps(node: NodeOf<'repeat'>): number {
  const { min, max, groups } = node;
  const done = isSpeltOut(node) ? min : 0;
  const hasCounter = min - done > 1 || (max - done > 1 && max < UNBOUNDED);
  const own = hasCounter ? CHOICE_STEPS + COUNTER_STEPS : max > done ? CHOICE_STEPS : 0;
  return own + GROUP_STEPS * (groups[1] - groups[0]);
}

/** The most steps for a part that can match in only one way. Infinity for any other. */
export function straightSteps(node: Node): number {
  switch (node.kind) {
    case 'set':
      return setSteps(node);
    case 'edge':
      return EDGE_STEPS;
    case 'sequence':
      return node.items.reduce((steps, item) => steps + straightSteps(item), 0);
    case 'group':
      return GROUP_STEPS + straightSteps(node.body);
    case 'repeat':
      if (node.min !== node.max) return Infinity;
      return (node.min + 1) * (turnSteps(node) + straightSteps(node.body));
    case 'look':
      return lookSteps(node);
    default:
      return Infinity;
  }
}

/** A lookaround is never entered again once it has matched, so its branches only add up. */
export function lookSteps({ body }: NodeOf<'look'>): number {
  const branches = body.kind === 'choice' ? body.branches : [body];
  return branches.reduce((steps, branch) => steps + CHOICE_STEPS + straightSteps(branch), 2);
}

/**
 * In a one-pass part, the next character settles every choice. Only one path lives on, and the
 * others end where they begin, so each place in the text sees each node at most once. Gives the
 * steps for one place, or Infinity if the part is not one-pass before what starts with `follow`.
 */
export function onePassSteps(node: Node, follow: FirstSet): number {
  switch (node.kind) {
    case 'sequence': {
      let steps = 0;
      for (let i = node.items.length - 1; i >= 0; i--) {
        steps += onePassSteps(node.items[i], follow);
        follow = firstOf(node.items[i], follow);
      }
      return steps;
    }
    case 'choice': {
      if (node.branches.filter(({ shortest }) => shortest === 0).length > 1) return Infinity;
      let [steps, taken] = [0, NOTHING];
      for (const branch of node.branches) {
        const first = firstOf(branch, follow);
        if (!areDisjoint(first, taken)) return Infinity;
        taken |= first;
        steps += CHOICE_STEPS + onePassSteps(branch, follow);
      }
      return steps;
    }
    case 'group':
      return GROUP_STEPS + onePassSteps(node.body, follow);
    case 'repeat': {
      const { body, min, max } = node;
      if (body.shortest === 0 || (min < max && !areDisjoint(body.first, follow))) return Infinity;
      return turnSteps(node) + onePassSteps(body, max > 1 ? body.first | follow : follow);
    }
    default:
      return straightSteps(node);
  }
}
