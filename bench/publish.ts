// npm run bench:publish -- results.json: puts a whole run's tables and chart into the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { drawChart } from './chart.js';
import { overheadTable, suiteTable, type Results } from './report.js';

const PAGE = 'docs/performance.md';

const results = JSON.parse(readFileSync(process.argv[2], 'utf8')) as Results;
const sections = new Map([
  ['machine', `Measured with ${results.machine}.`],
  ['overheads', overheadTable(results.overheads)],
  ...results.suites.map((suite) => [suite.name, suiteTable(suite)] as const),
]);
if (results.overheads.length === 0) throw new Error('Only a run with no filter can be published');

const page = readFileSync(PAGE, 'utf8').replace(
  /<!-- ([\w-]+):start -->[^]*?<!-- \1:end -->/g,
  (_, name: string) => {
    if (!sections.has(name)) throw new Error(`The run lacks ${name}`);
    return `<!-- ${name}:start -->\n\n${sections.get(name)}\n\n<!-- ${name}:end -->`;
  },
);
writeFileSync(PAGE, page);
const title = 'Times as fast as @adobe/json-formula 2.0.0 (logarithmic scale)';
writeFileSync('docs/images/speed.svg', drawChart(title, results.suites[0]));
