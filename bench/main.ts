import { Command, Option } from 'commander';
import { writeFileSync } from 'node:fs';
import { Contest } from './contest.js';
import { measureOverheads } from './overheads.js';
import { overheadTable, suiteTable, type Results, type SuiteResult } from './report.js';
import { SUITES } from './suites.js';
import { MACHINE } from './timing.js';
import { WORKLOADS } from './workloads.js';

const PARTS = [...Object.keys(SUITES), 'overheads'];

const command = new Command('npm run bench --')
  .argument(
    '[filter]',
    'time only the workloads whose name has this text; all are still warmed up',
    '',
  )
  .addOption(new Option('--suite <names...>', 'run only these').choices(PARTS).default(PARTS))
  .option(
    '--rounds <count>',
    'samples of each contestant',
    (text) => Math.max(1, parseInt(text) || 1),
    11,
  )
  .option('--json <file>', 'also write the results as JSON')
  .parse();
const [filter] = command.processedArgs as [string];
const options = command.opts<{ suite: string[]; rounds: number; json?: string }>();
const isChosen = (name: string): boolean => name.toLowerCase().includes(filter.toLowerCase());
if (!WORKLOADS.some(({ name }) => isChosen(name))) {
  command.error(
    `No workload has "${filter}" in its name: ${WORKLOADS.map(({ name }) => name).join('; ')}`,
  );
}

console.log(`${MACHINE}\nChecking answers and warming up…`);
const suites = await Promise.all(
  options.suite.filter((name) => name in SUITES).map((name) => SUITES[name]()),
);
const contests = suites
  .flatMap((suite) => WORKLOADS.map((workload) => new Contest(suite, workload)))
  .filter(({ isEmpty }) => !isEmpty);
for (const contest of contests) await contest.checkAnswers();
// Everything runs before anything is timed, so that V8's caches are as mixed as in a server.
for (const contest of contests) await contest.warmUp();

const suiteResults: SuiteResult[] = [];
for (const suite of suites) {
  const rows = [];
  for (const contest of contests) {
    if (contest.suite === suite && isChosen(contest.workload.name))
      rows.push(await contest.time(options.rounds));
  }
  if (rows.length === 0) continue;
  const result = { name: suite.name, rows };
  suiteResults.push(result);
  console.log(`\n${suite.name}\n\n${suiteTable(result)}`);
}

const overheads =
  options.suite.includes('overheads') && filter === ''
    ? await measureOverheads(options.rounds)
    : [];
if (overheads.length > 0) console.log(`\noverheads\n\n${overheadTable(overheads)}`);
const results: Results = { machine: MACHINE, suites: suiteResults, overheads };
if (options.json !== undefined)
  writeFileSync(options.json, `${JSON.stringify(results, null, 2)}\n`);
