// The results, as Markdown. The terminal and docs/performance.md show the same tables.
import type { Row } from './contest.js';
import type { Figure } from './overheads.js';
import { summarise, type Timing } from './timing.js';

const HEADLINES: Record<string, string> = {
  'json-formula': 'json-formula against `@adobe/json-formula`',
  'adobe-run': "The drop-in's `run` against Adobe's",
  jmespath: 'JMESPath against the faster of its two packages',
  jsonata: 'JSONata against `jsonata`',
};

export interface SuiteResult {
  readonly name: string;
  readonly rows: readonly Row[];
  readonly geometricMean: number;
}

export interface Results {
  readonly machine: string;
  readonly suites: readonly SuiteResult[];
  readonly overheads: readonly Figure[];
}

export interface CommandResults {
  /** The input, the machine and jq's version. */
  readonly setting: string;
  /** In seconds. The ratio is to jq, where that ran. */
  readonly speed: readonly { name: string; median: number; spread: number; ratio?: number }[];
  /** In MiB. */
  readonly memory: readonly { name: string; reader: string; peak: number; atTenTimes: number }[];
}

export function digits(value: number): string {
  const places = value >= 100 ? 0 : 1;
  return value.toLocaleString('en-US', {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  });
}

function withSpread(value: number, spread: number | undefined): string {
  return spread === undefined ? digits(value) : `${digits(value)} ±${Math.round(50 * spread)}%`;
}

export function suiteTable(suite: SuiteResult): string {
  const { rows, geometricMean } = suite;
  const names = [...new Set(rows.flatMap(({ times }) => Object.keys(times)))];
  return table([
    ['ns a record', 'Ratio', ...names],
    ...rows.map(({ workload, ratio, times }) => [
      workload,
      asRatio(ratio),
      ...names.map((name) =>
        name in times ? withSpread(times[name].median, times[name].spread) : '',
      ),
    ]),
    ['**Geometric mean**', `**${asRatio(geometricMean)}**`, ...names.map(() => '')],
    ['Median', asRatio(summariseRatios(suite).median), ...names.map(() => '')],
  ]);
}

export function overheadTable(figures: readonly Figure[]): string {
  return table([
    ['Measure', 'Figure', 'Unit'],
    ...figures.map(({ name, value, spread, unit }) => [name, withSpread(value, spread), unit]),
  ]);
}

export function commandSpeedTable({ setting, speed }: CommandResults): string {
  const rows = speed.map(({ name, median, spread, ratio }) => [
    `\`${name}\``,
    withSpread(1000 * median, spread),
    asRatio(ratio),
  ]);
  return `${setting}.\n\n${table([['Command', 'ms', 'Ratio'], ...rows])}`;
}

export function commandMemoryTable({ memory }: CommandResults): string {
  return table([
    ['Command and reader', 'Peak MiB', 'At ten times the input'],
    ...memory.map(({ name, reader, peak, atTenTimes }) => [
      `\`${name}\`, ${reader}`,
      `${peak}`,
      `${atTenTimes}`,
    ]),
  ]);
}

export function headlineTable({ suites }: Results, { speed }: CommandResults): string {
  const rows = suites.flatMap((suite) => {
    if (!(suite.name in HEADLINES)) return [];
    const { median, best: lowest } = summariseRatios(suite);
    return [[HEADLINES[suite.name], ...[suite.geometricMean, median, lowest].map(asRatio)]];
  });
  const command = ['`jfvm --filter` against jq, on one workload', asRatio(speed[1].ratio), '', ''];
  return table([['Times as fast', 'Geometric mean', 'Median', 'Lowest'], ...rows, command]);
}

function summariseRatios({ rows }: SuiteResult): Timing {
  return summarise(rows.map(({ ratio }) => ratio));
}

function asRatio(ratio: number | undefined): string {
  return ratio === undefined ? '' : `${digits(ratio)}×`;
}

function table([heading, ...body]: string[][]): string {
  const widths = heading.map((_, i) =>
    Math.max(3, ...[heading, ...body].map((row) => row[i].length)),
  );
  const line = (row: string[]): string =>
    `| ${row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(' | ')} |`;
  const rule = widths.map((width, i) =>
    i === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`,
  );
  return [heading, rule, ...body].map(line).join('\n');
}
