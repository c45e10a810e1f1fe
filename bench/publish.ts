// npm run bench:publish -- results.json: puts a whole run of the benchmark into the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { formatted, withSections } from '../scripts/docs/markdown.js';
import { drawChart } from './chart.js';
import { headlineTable, overheadTable, suiteTable, type Results } from './report.js';
import { SUITES } from './suites.js';

const files = process.argv.slice(2);
if (files.length !== 1) throw new Error('Expected the file that `npm run bench -- --json` wrote');
const results = JSON.parse(readFileSync(files[0], 'utf8')) as Results;
if (results.overheads.length === 0 || results.suites.length < Object.keys(SUITES).length)
  throw new Error('Only a whole run can be published: with every suite, and no filter');

const sections = new Map([
  ['machine', `Measured with ${results.machine}.`],
  ['headline', headlineTable(results)],
  ['overheads', overheadTable(results.overheads)],
  ...results.suites.map((suite) => [suite.name, suiteTable(suite)] as const),
]);

for (const filepath of ['docs/performance.md', 'README.md']) {
  const page = withSections(readFileSync(filepath, 'utf8'), sections);
  writeFileSync(filepath, await formatted(filepath, page));
}
const title = 'Times as fast as @adobe/json-formula 2.0.0: JIT, VM (logarithmic scale)';
writeFileSync('docs/images/speed.svg', drawChart(title, results.suites[0]));
