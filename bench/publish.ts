// npm run bench:publish -- results.json command.json: puts whole runs of both benchmarks into the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { formatted, withSections } from '../scripts/docs/markdown.js';
import { drawChart } from './chart.js';
import {
  commandMemoryTable,
  commandSpeedTable,
  headlineTable,
  overheadTable,
  suiteTable,
  type CommandResults,
  type Results,
} from './report.js';

const files = process.argv.slice(2);
if (files.length !== 2) throw new Error('Expected the JSON files of bench and of bench:command');
const [results, command] = files.map((file) => JSON.parse(readFileSync(file, 'utf8'))) as [
  Results,
  CommandResults,
];
if (results.overheads.length === 0 || command.memory.length === 0 || !command.speed[0].ratio)
  throw new Error('Only whole runs can be published: with no filter, with memory, and with jq');

const sections = new Map([
  ['machine', `Measured with ${results.machine}.`],
  ['headline', headlineTable(results, command)],
  ['overheads', overheadTable(results.overheads)],
  ['command-speed', commandSpeedTable(command)],
  ['command-memory', commandMemoryTable(command)],
  ...results.suites.map((suite) => [suite.name, suiteTable(suite)] as const),
]);

for (const filepath of ['docs/performance.md', 'README.md']) {
  const page = withSections(readFileSync(filepath, 'utf8'), sections);
  writeFileSync(filepath, await formatted(filepath, page));
}
const title = 'Times as fast as @adobe/json-formula 2.0.0 (logarithmic scale)';
writeFileSync('docs/images/speed.svg', drawChart(title, results.suites[0]));
