import { Command, Option } from 'commander';
import { readFileSync, writeFileSync } from 'node:fs';
import { code, formatted, table, withSections } from '../../scripts/docs/markdown.js';
import { MACHINE } from '../timing.js';
import { growth, growthHeadings } from './growth.js';
import { holding, HOLDING_HEADINGS } from './holding.js';
import { KINDS } from './kinds.js';
import { pairedSource, PEER_HEADINGS, peers } from './peers.js';

const PAGE = 'docs/rules.md';
const PARTS = ['growth', 'peers', 'holding'];
const positive = (text: string): number => Math.max(1, parseInt(text) || 1);

const command = new Command('npm run bench:rules --')
  .argument('[filter]', 'time only the kinds of rule whose name has this text', '')
  .addOption(new Option('--part <names...>', 'run only these').choices(PARTS).default(PARTS))
  .option('--rules <count>', 'the size of a large set', positive, 100_000)
  .option('--rounds <count>', 'samples of each contestant', positive, 11)
  .option('--publish', `write the tables into ${PAGE}`)
  .parse();
const [filter] = command.processedArgs as [string];
const { part, rules, rounds, publish } = command.opts<{
  part: string[];
  rules: number;
  rounds: number;
  publish?: true;
}>();
const kinds = Object.keys(KINDS).filter((kind) =>
  kind.toLowerCase().includes(filter.toLowerCase()),
);
if (kinds.length === 0)
  command.error(`No kind has "${filter}" in its name: ${Object.keys(KINDS).join('; ')}`);
if (publish && (filter !== '' || part.length < PARTS.length))
  command.error('Only a whole run can be published');

const sections = new Map([['machine', `Measured with ${MACHINE}.`]]);

async function report<T>(
  name: string,
  headings: readonly string[],
  cases: readonly T[],
  row: (each: T) => string[] | Promise<string[]>,
): Promise<void> {
  if (!part.includes(name)) return;
  const rows = [];
  for (const each of cases) rows.push(await row(each));
  sections.set(name, table(headings, rows));
  console.log(`\n${await formatted(PAGE, table(headings, rows))}`);
}

console.log(MACHINE);
const held = [
  [code('a == "x<i>" && b > 50'), pairedSource],
  ['All kinds mixed', KINDS['All of them mixed']],
] as const;
await report('holding', HOLDING_HEADINGS, held, ([name, sourceOf]) =>
  holding(name, rules, sourceOf),
);
await report('peers', PEER_HEADINGS, [100, Math.ceil(rules / 10), rules], (count) =>
  peers(count, rounds),
);
await report('growth', growthHeadings(rules), kinds, (kind) => growth(kind, rules, rounds));
if (publish)
  writeFileSync(PAGE, await formatted(PAGE, withSections(readFileSync(PAGE, 'utf8'), sections)));
