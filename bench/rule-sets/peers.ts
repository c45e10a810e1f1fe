// `a == "x<i>" && b > 50`, beside a bare lookup on `a` and beside a rules engine.
import { Engine } from 'json-rules-engine';
import { deepStrictEqual } from 'node:assert';
import { Patrun } from 'patrun';
import { digits } from '../report.js';
import { race, sample } from '../timing.js';
import { scattered } from './kinds.js';
import { build, collectGarbage, overEvents, warmUp } from './sets.js';

/** json-rules-engine tries every rule, and takes seconds for one event beyond this. */
const MOST_FOR_ENGINE = 10_000;
const EVENT_COUNT = 100_000;

type Event = { a: string; b: number };

export const PEER_HEADINGS = ['Rules', 'Rule set', 'patrun', 'Set ÷ patrun', 'json-rules-engine'];

export const pairedSource = (i: number): string => `a == "x${i}" && b > 50`;

export async function peers(count: number, rounds: number): Promise<string[]> {
  const targets = scattered(EVENT_COUNT, count);
  const events = targets.map((i, at) => JSON.parse(`{"a":"x${i}","b":${at % 100}}`) as Event);
  const rules = build(count, pairedSource);
  const patterns = Patrun();
  for (let i = 0; i < count; i++) patterns.add({ a: `x${i}` }, `rule${i}`);
  for (const event of events)
    deepStrictEqual(rules.match(event), event.b > 50 ? [patterns.find(event)] : []);
  const entrants = [
    overEvents(events, (event) => rules.match(event)),
    overEvents(events, (event) => patterns.find(event)),
  ];
  collectGarbage();
  for (const entrant of entrants) warmUp(entrant, 2);
  const [ours, theirs] = (await race(entrants, rounds)).map(({ median }) => median);
  const engine =
    count > MOST_FOR_ENGINE ? 'not run' : digits(await timeEngine(count, events[99], targets[99]));
  return [digits(count), digits(ours), digits(theirs), `${digits(ours / theirs)}×`, engine];
}

async function timeEngine(count: number, event: Event, target: number): Promise<number> {
  const engine = new Engine();
  for (let i = 0; i < count; i++) {
    const all = [
      { fact: 'a', operator: 'equal', value: `x${i}` },
      { fact: 'b', operator: 'greaterThan', value: 50 },
    ];
    engine.addRule({ conditions: { all }, event: { type: `rule${i}` } });
  }
  deepStrictEqual((await engine.run(event)).events, [{ type: `rule${target}` }]);
  return sample({ pass: () => engine.run(event), units: 1 }, 500);
}
