// Whole process against whole process: jfvm and jq filter the same NDJSON file.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  appendFileSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { commandMemoryTable, commandSpeedTable, type CommandResults } from './report.js';
import { MACHINE, summarise } from './timing.js';

const JFVM = 'dist/jfvm.js';
const FLIGHTS = 'node_modules/vega-datasets/data/flights-20k.json';
const FILTER = 'delay > 30 && origin == "LAX"';
const JQ_FILTER = 'select(.delay > 30 and .origin == "LAX")';
/** Keeps nearly every record, so that a slow reader has to hold the command back. */
const WIDE_FILTER = 'distance > 100';
const SLOW_READER_BYTES_PER_MS = 25_000;
const THREADS = [[], ['--jobs', '2']];

/** Linux counts the parent's memory in maxRSS, so its own figure is used where there is one. */
const REPORT_PEAK = `
  import { existsSync, readFileSync, writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  const status = '/proc/self/status';
  const peak = () => existsSync(status)
    ? /VmHWM:\\s*(\\d+)/.exec(readFileSync(status, 'utf8'))[1]
    : process.resourceUsage().maxRSS;
  if (isMainThread) process.on('exit', () => writeSync(2, String(peak())));`;

function writeFlights(path: string, count: number): string {
  const flights = JSON.parse(readFileSync(FLIGHTS, 'utf8')) as unknown[];
  const lines = flights.map((flight) => `${JSON.stringify(flight)}\n`);
  for (let left = count; left > 0; left -= lines.length)
    appendFileSync(path, lines.slice(0, left).join(''));
  return path;
}

async function run([command, ...args]: string[], bytesPerMs = Infinity) {
  const start = performance.now();
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = Promise.all([text(child.stderr), once(child, 'close')]);
  const hash = createHash('sha256');
  let bytes = 0;
  for await (const chunk of child.stdout) {
    hash.update(chunk);
    bytes += chunk.length;
    const early = start + bytes / bytesPerMs - performance.now();
    if (early > 0) await sleep(early);
  }
  const [stderr, [status]] = await ended;
  if (status !== 0 || bytes === 0)
    throw new Error(`${command} ${args.join(' ')} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, digest: hash.digest('hex'), stderr };
}

async function measureSpeed(file: string, runs: number, hasJq: boolean) {
  const contenders = [
    ...(hasJq ? [{ name: 'jq -c', command: ['jq', '-c', JQ_FILTER, file] }] : []),
    ...THREADS.map((jobs) => ({
      name: ['jfvm --filter', ...jobs].join(' '),
      command: [process.execPath, JFVM, '--filter', ...jobs, FILTER, file],
    })),
  ];
  const times = contenders.map((): number[] => []);
  const digests = new Set<string>();
  // They take turns, so that a busy spell on the machine slows them all.
  for (let round = 0; round < runs; round++) {
    for (const [i, { name, command }] of contenders.entries()) {
      const { seconds, digest } = await run(command);
      if (digests.add(digest).size > 1) throw new Error(`The output of ${name} differs`);
      times[i].push(seconds);
    }
  }
  const timings = times.map(summarise);
  return contenders.map(({ name }, i) => {
    const { median, spread } = timings[i];
    return { name, median, spread, ratio: hasJq ? timings[0].median / median : undefined };
  });
}

async function measureMemory(base: string, tenTimes: string) {
  const node = [
    process.execPath,
    '--import',
    `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`,
  ];
  const rows = [];
  for (const jobs of THREADS) {
    for (const [reader, pace] of [
      ['fast', Infinity],
      ['slow', SLOW_READER_BYTES_PER_MS],
    ] as const) {
      const peak = async (file: string): Promise<number> => {
        const { stderr } = await run([...node, JFVM, '--filter', ...jobs, WIDE_FILTER, file], pace);
        return Math.round(Number(stderr) / 1024);
      };
      const name = ['jfvm --filter', ...jobs].join(' ');
      rows.push({ name, reader, peak: await peak(base), atTenTimes: await peak(tenTimes) });
    }
  }
  return rows;
}

function count(option: string, value = ''): number {
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new Error(`--${option} takes a whole number, but found "${value}"`);
}

const { values } = parseArgs({
  options: {
    records: { type: 'string', default: '1000000' },
    runs: { type: 'string', default: '5' },
    'no-memory': { type: 'boolean' },
    json: { type: 'string' },
  },
});
const records = count('records', values.records);
const runs = count('runs', values.runs);
const jq = spawnSync('jq', ['--version'], { encoding: 'utf8' }).stdout?.trim() || undefined;
if (jq === undefined)
  console.log('jq is not on the PATH, so jfvm runs alone. Install jq to compare.');

const folder = mkdtempSync(join(tmpdir(), 'jfvm-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
process.on('SIGINT', () => process.exit(130));

const file = writeFlights(join(folder, 'flights.ndjson'), records);
const megabytes = Math.round(statSync(file).size / 1e6);
const input = `${records.toLocaleString('en-US')} flights (${megabytes} MB)`;
const speed = await measureSpeed(file, runs, jq !== undefined);
const memory = values['no-memory']
  ? []
  : await measureMemory(file, writeFlights(join(folder, 'flights-10.ndjson'), 10 * records));

const setting = `${input}, ${runs} runs each, with ${jq ?? 'no jq'} and ${MACHINE}`;
const results: CommandResults = { setting, speed, memory };
console.log(commandSpeedTable(results));
if (memory.length > 0) console.log(`\n${commandMemoryTable(results)}`);
if (values.json !== undefined) writeFileSync(values.json, `${JSON.stringify(results, null, 2)}\n`);
