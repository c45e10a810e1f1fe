// What is known at a place in the code. Branches share the facts from before they parted, so that
// where they meet again those stay as they are, and only the rest becomes an "or".
import { allOf, ALWAYS, anyOf, NEVER, POINT, type Condition } from './conditions.js';

/** The latest fact, and through it the earlier ones. */
export interface Facts {
  readonly condition: Condition;
  readonly earlier: Facts | undefined;
  readonly count: number;
  /** The offset at which it became known. */
  readonly offset: number;
}

/** One way of reaching a place. */
export interface Route {
  readonly facts: Facts;
  /** The offset that it came from. */
  readonly offset: number;
}

export const NO_FACTS: Facts = { condition: ALWAYS, earlier: undefined, count: 0, offset: -1 };

/** What one branch of an "or" keeps. Without a bound, a long run of them would be quadratic. */
const MOST_BRANCH_FACTS = 32;
const MOST_STEPS = 256;

/** Undefined if the condition cannot hold. */
export function assume(facts: Facts, condition: Condition, offset: number): Facts | undefined {
  if (condition === NEVER) return undefined;
  return condition === ALWAYS
    ? facts
    : { condition, earlier: facts, count: facts.count + 1, offset };
}

/** The latest facts that all the routes share. There is at least one route. */
export function sharedBy(routes: readonly Route[]): Facts {
  let shared = routes[routes.length - 1].facts;
  for (let i = routes.length - 2; i >= 0; i--) {
    let { facts } = routes[i];
    for (let steps = 0; facts !== shared; steps++) {
      // Only contrived code parts so early, again and again.
      if (steps > MOST_STEPS) return NO_FACTS;
      if (facts.count > shared.count) facts = facts.earlier as Facts;
      else shared = shared.earlier as Facts;
    }
  }
  return shared;
}

/** What is known where routes meet. They are in the order of the code. */
export function meet(routes: readonly Route[], offset: number): Facts {
  if (routes.length === 1) return routes[0].facts;
  const shared = sharedBy(routes);
  return assume(shared, branchesOf(routes, shared), offset) ?? shared;
}

/** What has become known since `start`, if one of the routes was taken. */
export function since(start: Facts, routes: readonly Route[], most = MOST_STEPS): Condition {
  if (routes.length === 0) return NEVER;
  const conditions = [];
  let facts = meet(routes, 0);
  for (; facts.count > start.count && conditions.length < most; facts = facts.earlier as Facts)
    conditions.push(facts.condition);
  return allOf(conditions.reverse());
}

/**
 * In `a > 1 || b`, the second route knows that `a <= 1`. That is true, but only says that the first
 * was not taken, and would pass for as good a test as `b`. So such facts are left out.
 */
function branchesOf(routes: readonly Route[], shared: Facts): Condition {
  const branches = [];
  let previous: Facts[] = [];
  let parted = -1;
  for (const route of routes) {
    const kept = [];
    let { facts } = route;
    const last = Math.max(shared.count, facts.count - MOST_BRANCH_FACTS);
    for (; facts.count > last; facts = facts.earlier as Facts) {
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
