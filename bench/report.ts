// The results, as Markdown. The terminal and docs/performance.md show the same tables.
import type { Row } from './contest.js';
import type { Figure } from './overheads.js';
import { PLAIN, TIERS, type Tier } from './suites.js';
import { summarise } from './timing.js';

const HEADLINES: Record<string, string> = {
  'json-formula': 'json-formula against `@adobe/json-formula`',
  'adobe-run': "The drop-in's `run` against Adobe's",
  jmespath: 'JMESPath against the faster of its two packages',
  jsonata: 'JSONata against `jsonata`',
  'jsonata-async': 'Its asynchronous drop-in against `jsonata`',
};

export interface SuiteResult {
  readonly name: string;
  readonly rows: readonly Row[];
}

export interface Results {
  readonly machine: string;
  readonly suites: readonly SuiteResult[];
  readonly overheads: readonly Figure[];
}

export function digits(value: number): string {
  const places = value >= 100 ? 0 : 1;
  return value.toLocaleString('en-US', {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  });
}

export function withSpread(value: number, spread: number | undefined): string {
  return spread === undefined ? digits(value) : `${digits(value)} ±${Math.round(50 * spread)}%`;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function ratiosOf({ rows }: SuiteResult, tier: Tier): number[] {
  return rows.filter(({ countsInMeans }) => countsInMeans).map(({ ratios }) => ratios[tier]);
}

export function suiteTable(suite: SuiteResult): string {
  const names = [...new Set(suite.rows.flatMap(({ times }) => Object.keys(times)))];
  const line = ({ workload, ratios, times }: Row): string[] => [
    workload,
    ...TIERS.map((tier) => asRatio(ratios[tier])),
    ...names.map((name) =>
      name in times ? withSpread(times[name].median, times[name].spread) : '',
    ),
  ];
  const summary = (title: string, of: (tier: Tier) => string): string[] => [
    title,
    ...TIERS.map(of),
    ...names.map(() => ''),
  ];
  const counted = suite.rows.filter(({ countsInMeans }) => countsInMeans);
  const againstPlain = (tier: Tier): string =>
    asRatio(geometricMean(counted.map(({ times }) => times[tier].median / times[PLAIN].median)));
  const summaries = [
    summary('**Geometric mean**', (tier) => `**${asRatio(geometricMean(ratiosOf(suite, tier)))}**`),
    summary('Median', (tier) => asRatio(summarise(ratiosOf(suite, tier)).median)),
    ...(names.includes(PLAIN) ? [summary(`Time against ${PLAIN}`, againstPlain)] : []),
  ];
  return table([
    ['ns a record', ...TIERS.map((tier) => `${tier} ratio`), ...names],
    ...counted.map(line),
    ...(counted.length > 0 ? summaries : []),
    ...suite.rows.filter(({ countsInMeans }) => !countsInMeans).map(line),
  ]);
}

export function overheadTable(figures: readonly Figure[]): string {
  return table([
    ['Measure', 'Figure', 'Unit'],
    ...figures.map(({ name, value, spread, unit }) => [name, withSpread(value, spread), unit]),
  ]);
}

export function headlineTable({ suites }: Results): string {
  const rows = suites.flatMap((suite) => {
    if (!(suite.name in HEADLINES)) return [];
    const cells = TIERS.map((tier) => {
      const ratios = ratiosOf(suite, tier);
      return `${asRatio(geometricMean(ratios))} (${asRatio(Math.min(...ratios))})`;
    });
    return [[HEADLINES[suite.name], ...cells]];
  });
  return table([
    ['Times as fast: geometric mean (lowest)', 'With the JIT', 'The VM alone'],
    ...rows,
  ]);
}

function asRatio(ratio: number | undefined): string {
  return ratio === undefined ? '' : `${digits(ratio)}×`;
}

export function table([heading, ...body]: string[][]): string {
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
