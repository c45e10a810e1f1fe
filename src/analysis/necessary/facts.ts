// What is known at a place in the code. Branches share the facts from before they parted, so that
// where they meet again those stay as they are, and only the rest becomes an "or".
import { allOf, ALWAYS, anyOf, NEVER, POINT, type Condition } from './conditions.js';

/** The latest fact on one route through the code, and through it the earlier ones. */
export interface Facts {
  readonly condition: Condition;
  readonly earlier: Facts | undefined;
  readonly count: number;
  /** The offset at which it became known. */
  readonly offset: number;
}

export const NO_FACTS: Facts = { condition: ALWAYS, earlier: undefined, count: 0, offset: -1 };

/** What one branch of an "or" keeps. Without a bound, a long run of them would be quadratic. */
const MOST_BRANCH_FACTS = 32;
/** The same for a walk back through the facts. To stop short only leaves some out. */
const MOST_STEPS = 256;

/** Undefined if the condition cannot hold. */
export function assume(facts: Facts, condition: Condition, offset: number): Facts | undefined {
  if (condition === NEVER) return undefined;
  if (condition === ALWAYS) return facts;
  return { condition, earlier: facts, count: facts.count + 1, offset };
}

/** What is known where routes meet, and the part of it that they all had. There is at least one. */
export function meet(routes: readonly Facts[]): { facts: Facts; shared: Facts } {
  if (routes.length === 1) return { facts: routes[0], shared: routes[0] };
  const inOrder = routes.toSorted((a, b) => a.offset - b.offset);
  const shared = sharedBy(inOrder);
  const { offset } = inOrder[inOrder.length - 1];
  return { facts: assume(shared, branchesOf(inOrder, shared), offset) ?? shared, shared };
}

/** What has become known since `start`, if one of the routes was taken. */
export function since(start: Facts, routes: readonly Facts[], most = MOST_STEPS): Condition {
  if (routes.length === 0) return NEVER;
  const conditions = [];
  let { facts } = meet(routes);
  for (; facts.count > start.count && conditions.length < most; facts = facts.earlier as Facts)
    conditions.push(facts.condition);
  return allOf(conditions.reverse());
}

/** From the last route back, since in a run of tests each parted just before the next. */
function sharedBy(routes: readonly Facts[]): Facts {
  let shared = routes[routes.length - 1];
  for (let i = routes.length - 2; i >= 0; i--) {
    for (let facts = routes[i], steps = 0; facts !== shared; steps++) {
      if (steps > MOST_STEPS) return NO_FACTS;
      if (facts.count > shared.count) facts = facts.earlier as Facts;
      else shared = shared.earlier as Facts;
    }
  }
  return shared;
}

/**
 * In `a > 1 || b`, the second route knows that `a <= 1`. That is true, but only says that the first
 * was not taken, and would pass for as good a test as `b`. So such facts are left out.
 */
function branchesOf(routes: readonly Facts[], shared: Facts): Condition {
  const branches = [];
  let previous: Facts[] = [];
  let parted = -1;
  for (const route of routes) {
    const kept = [];
    const last = Math.max(shared.count, route.count - MOST_BRANCH_FACTS);
    for (let facts = route; facts.count > last; facts = facts.earlier as Facts) {
      if (facts.offset > parted || facts.condition.rank === POINT || previous.includes(facts))
        kept.push(facts);
    }
    if (kept.length === 0) return ALWAYS;
    branches.push(allOf(kept.map(({ condition }) => condition).reverse()));
    previous = kept;
    parted = route.offset;
  }
  return anyOf(branches);
}
