import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Program } from '../../src/index.js';
import type { RuleSet } from '../../src/rules.js';
import { importBuilt } from '../suites.js';
import type { Timed } from '../timing.js';

export const { compile, load } = await importBuilt<typeof import('../../src/index.js')>('index');
export const { createRuleSet, loadRuleSet } =
  await importBuilt<typeof import('../../src/rules.js')>('rules');

setFlagsFromString('--expose-gc');
export const collectGarbage = runInNewContext('gc') as () => void;

export function build(count: number, sourceOf: (i: number) => string): RuleSet {
  const rules = createRuleSet();
  for (let i = 0; i < count; i++) rules.set(`rule${i}`, compile(sourceOf(i)));
  return rules;
}

/** What a server does without an index. */
export function looping(rules: RuleSet): (event: unknown) => string[] {
  const ids = [...rules.keys()];
  const programs: Program<unknown>[] = [...rules.values()];
  return (event) => {
    const matched = [];
    for (let i = 0; i < programs.length; i++) if (programs[i].test(event)) matched.push(ids[i]);
    return matched;
  };
}

export function overEvents<Event>(
  events: readonly Event[],
  match: (event: Event) => unknown,
): Timed {
  const pass = (): unknown => {
    let last;
    for (let i = 0; i < events.length; i++) last = match(events[i]);
    return last;
  };
  return { pass, units: events.length };
}

/** Enough passes for a program that each event runs to have settled, as in a server. */
export function warmUp({ pass }: Timed, passes: number): void {
  for (let i = 0; i < passes; i++) pass();
}
