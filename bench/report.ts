// The results, as Markdown. The terminal and docs/performance.md show the same tables.
import type { Row } from './contest.js';
import type { Figure } from './overheads.js';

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

export function suiteTable({ rows, geometricMean }: SuiteResult): string {
  const names = [...new Set(rows.flatMap(({ times }) => Object.keys(times)))];
  return table([
    ['ns a record', 'Ratio', ...names],
    ...rows.map(({ workload, ratio, times }) => [
      workload,
      `${digits(ratio)}×`,
      ...names.map((name) =>
        name in times ? withSpread(times[name].median, times[name].spread) : '',
      ),
    ]),
    ['**Geometric mean**', `**${digits(geometricMean)}×**`, ...names.map(() => '')],
  ]);
}

export function overheadTable(figures: readonly Figure[]): string {
  return table([
    ['Measure', 'Figure', 'Unit'],
    ...figures.map(({ name, value, spread, unit }) => [name, withSpread(value, spread), unit]),
  ]);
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
