import { digits, geometricMean, ratiosOf, type SuiteResult } from './report.js';

const WIDTH = 720;
const LABEL_WIDTH = 220;
const ROW_HEIGHT = 26;
const TOP = 44;
const TICKS = [1, 2, 5, 10, 20, 50, 100, 200];

/** A bar for each workload's ratio with the JIT, and a darker one within it for the VM. The scale is logarithmic, as befits ratios. */
export function drawChart(title: string, suite: SuiteResult): string {
  const mean = {
    JIT: geometricMean(ratiosOf(suite, 'JIT')),
    VM: geometricMean(ratiosOf(suite, 'VM')),
  };
  const bars = [
    ...suite.rows
      .filter(({ countsInMeans }) => countsInMeans)
      .sort((a, b) => b.ratios.JIT - a.ratios.JIT),
    { workload: 'geometric mean', ratios: mean },
  ];
  const highest = Math.max(...bars.flatMap(({ ratios }) => [ratios.JIT, ratios.VM]));
  const x = (ratio: number): number =>
    Math.round(
      LABEL_WIDTH +
        ((WIDTH - LABEL_WIDTH - 110) * Math.log(Math.max(1, ratio))) / Math.log(highest),
    );
  const bottom = TOP + bars.length * ROW_HEIGHT;
  const grid = TICKS.filter((tick) => tick <= highest).map(
    (tick) =>
      `<path d="M${x(tick)} ${TOP}V${bottom}" stroke="#d8dee4"/><text x="${x(tick)}" y="${bottom + 16}" text-anchor="middle" fill="#57606a">${tick}×</text>`,
  );
  const marks = bars.map(({ workload, ratios: { JIT, VM } }, i) => {
    const y = TOP + i * ROW_HEIGHT;
    return [
      `<text x="${LABEL_WIDTH - 10}" y="${y + 17}" text-anchor="end">${workload}</text>`,
      `<rect x="${LABEL_WIDTH}" y="${y + 4}" width="${x(JIT) - LABEL_WIDTH}" height="18" fill="#8cb4f5"/>`,
      `<rect x="${LABEL_WIDTH}" y="${y + 9}" width="${x(VM) - LABEL_WIDTH}" height="8" fill="#1b4a9e"/>`,
      `<text x="${x(Math.max(JIT, VM)) + 6}" y="${y + 17}">${digits(JIT)}×, ${digits(VM)}×</text>`,
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 30}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<rect width="100%" height="100%" fill="#fff"/><text x="16" y="26" font-size="15" font-weight="bold">${title}</text>`,
    ...grid,
    ...marks,
    '</svg>\n',
  ].join('\n');
}
