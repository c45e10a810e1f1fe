// How the time for an event grows with the number of rules.
import { deepStrictEqual } from 'node:assert';
import { digits } from '../report.js';
import { race } from '../timing.js';
import { eventsFor, KINDS } from './kinds.js';
import { build, collectGarbage, looping, overEvents, warmUp } from './sets.js';

const FEW = 100;
/** The loop over many rules is too slow to check every event. */
const CHECKED_EVENTS = 3;

export function growthHeadings(many: number): string[] {
  const [small, large] = [FEW, many].map(digits);
  return [
    'Rules',
    `Loop, ${small}`,
    `Set, ${small}`,
    `Set, ${large}`,
    `Loop ÷ set, ${small}`,
    `${large} ÷ ${small}`,
    'Matches',
  ];
}

export async function growth(kind: string, many: number, rounds: number): Promise<string[]> {
  const [small, large] = [FEW, many].map((count) => ({
    rules: build(count, KINDS[kind]),
    events: eventsFor(count),
  }));
  const loop = looping(small.rules);
  for (const event of small.events) deepStrictEqual(small.rules.match(event), loop(event));
  for (const event of large.events.slice(1, 1 + CHECKED_EVENTS))
    deepStrictEqual(large.rules.match(event), looping(large.rules)(event));
  const matches = large.events.flatMap((event) => large.rules.match(event)).length;
  const entrants = [
    overEvents(small.events, loop),
    ...[small, large].map(({ rules, events }) => overEvents(events, (event) => rules.match(event))),
  ];
  // Or the garbage of compiling would be collected in the large set's time.
  collectGarbage();
  entrants.forEach((entrant, i) => warmUp(entrant, i === 0 ? 3 : 30));
  const times = (await race(entrants, rounds)).map(({ median }) => median);
  const ratios = [times[0] / times[1], times[2] / times[1]].map((ratio) => `${digits(ratio)}×`);
  return [kind, ...times.map(digits), ...ratios, digits(matches / large.events.length)];
}
