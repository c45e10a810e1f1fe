// Whole process against whole process: jfvm, DuckDB, jq and jaq on the same NDJSON files.
import { Command, InvalidArgumentError, Option } from 'commander';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatted, withSections } from '../scripts/docs/markdown.js';
import { peakMemory } from './command/memory.js';
import { contest, jfvm, RIVALS, versionOf } from './command/tools.js';
import { fileOf, FLIGHTS, WORKLOADS } from './command/workloads.js';
import { table, withSpread } from './report.js';
import { MACHINE, type Timing } from './timing.js';

const PAGE = 'docs/byte-reader.md';
/** Large enough that starting a process and a thread is a small part of the run. */
const SCALE_FOR_THREADS = 5;
/** Keeps nearly every record, so that a slow reader has to hold the command back. */
const WIDE_FILTER = ['--filter', 'distance > 100'];
const SLOW_BYTES_PER_MS = 50_000;

const PARTS: Readonly<Record<string, () => string | Promise<string>>> = { rivals, threads, memory };

function positive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a positive number.');
}

const options = new Command('npm run bench:command --')
  .addOption(new Option('--part <NAME...>', 'run only these').choices(Object.keys(PARTS)))
  .option('--runs <N>', 'the rounds of each contest', positive, 5)
  .option('--scale <N>', 'multiply the size of the inputs', positive, 1)
  .option('--publish', `write the tables into ${PAGE}`)
  .parse()
  .opts<{ part?: string[]; runs: number; scale: number; publish?: true }>();
const { runs, scale } = options;

const folder = mkdtempSync(join(tmpdir(), 'jfvm-bench-'));
const output = join(folder, 'output');
process.on('exit', () => rmSync(folder, { recursive: true }));
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));

const megabytes = (file: string): string => `${Math.round(statSync(file).size / 1e6)}`;
const shown = ({ median, spread }: Timing): string => withSpread(median, spread || undefined);
const against = (other: Timing, base: Timing): string =>
  `${shown(other)} (${(other.median / base.median).toFixed(2)}×)`;

function rivals(): string {
  const found = RIVALS.filter(versionOf);
  const rows = WORKLOADS.map((workload) => {
    const file = fileOf(folder, workload.input, scale);
    const array = fileOf(folder, workload.input, scale, true);
    const entrants = [
      { command: jfvm(1, ...workload.jfvm, file) },
      { command: jfvm(1, '--items', ...workload.jfvm, array) },
      ...found.map(({ command, isSlow }) => ({ command: command(workload, file), isSlow })),
    ];
    const [ours, ...others] = contest(entrants, runs, output);
    return [
      workload.name,
      megabytes(file),
      shown(ours),
      ...others.map((other) => against(other, ours)),
    ];
  });
  const names = found.map((rival) => `${rival.name} ${versionOf(rival)}`);
  const missing = RIVALS.filter((rival) => !found.includes(rival)).map(({ name }) => name);
  const note = missing.length === 0 ? '' : ` Not on the PATH: ${missing.join(', ')}.`;
  const heading = ['ms on one thread', 'MB', 'jfvm', 'jfvm --items', ...names];
  return `${table([heading, ...rows])}\n\nRounds: ${runs}. ${MACHINE}.${note}`;
}

function threads(): string {
  const rows = WORKLOADS.map((workload) => {
    const file = fileOf(folder, workload.input, SCALE_FOR_THREADS * scale);
    const entrants = [2, 1].map((count) => ({ command: jfvm(count, ...workload.jfvm, file) }));
    const [two, one] = contest(entrants, runs, output);
    return [workload.name, megabytes(file), shown(two), against(one, two)];
  });
  return `${table([['ms', 'MB', 'Two threads', 'One thread'], ...rows])}\n\nRounds: ${runs}. ${MACHINE}.`;
}

async function memory(): Promise<string> {
  const scales = [scale / 2, 5 * scale];
  const rows = [];
  for (const flags of [['--jobs', '1'], ['--jobs', '2'], ['--items']]) {
    const files = scales.map((size) => fileOf(folder, FLIGHTS, size, flags[0] === '--items'));
    for (const pace of [Infinity, SLOW_BYTES_PER_MS]) {
      const reader = pace === Infinity ? 'a fast reader' : `read at ${pace / 1000} MB/s`;
      const row = [`\`${flags.join(' ')}\`, ${reader}`];
      for (const file of files)
        row.push(`${await peakMemory([...flags, ...WIDE_FILTER, file], pace)}`);
      rows.push(row);
    }
  }
  const sizes = scales.map((size) => `${megabytes(fileOf(folder, FLIGHTS, size))} MB`);
  return table([['Peak MiB', ...sizes], ...rows]);
}

for (const part of options.part ?? Object.keys(PARTS)) {
  const text = await PARTS[part]();
  console.log(`${text}\n`);
  if (!options.publish) continue;
  const page = readFileSync(PAGE, 'utf8');
  const section = new RegExp(`<!-- ${part}:start -->[^]*<!-- ${part}:end -->`);
  const updated = page.replace(section, (old) => withSections(old, new Map([[part, text]])));
  writeFileSync(PAGE, await formatted(PAGE, updated));
}
