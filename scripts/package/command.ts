// Runs the commands of an installed package.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifest, run, tool } from './projects.js';

/** Preloaded, this notes how much text went through JSON.parse. */
const COUNTER = `let characters = 0;
  const { parse } = JSON;
  JSON.parse = (text, reviver) => ((characters += text.length), parse(text, reviver));
  process.on('exit', () => require('node:fs').writeFileSync('parsed', String(characters)));`;

export function checkCommands(project: string): void {
  assert.equal(run(project, [tool('jfvm', project), '--version']), `${manifest.version}\n`);
  for (const command of Object.keys(manifest.bin))
    assert(run(project, [tool(command, project), '--help']).includes(`Usage: ${command}`));
  checkStoredPrograms(project);
  checkReadme(project);
  checkByteReader(project);
}

function checkStoredPrograms(project: string): void {
  const jfvm = tool('jfvm', project);
  const records = '{"a":{"b":2}}\n'.repeat(1000);
  for (const language of ['json-formula', 'jmespath', 'jsonata']) {
    run(project, [jfvm, '--lang', language, '--compile', 'program.jfvm', 'a.b']);
    const output = run(project, [jfvm, '--program', 'program.jfvm', '--jobs', '2'], records);
    assert.equal(output, '2\n'.repeat(1000));
  }
}

/** The README's first command, as it is written there. */
function checkReadme(project: string): void {
  const command = /npx jfvm .*/.exec(readFileSync('README.md', 'utf8'))?.[0];
  assert(command !== undefined, 'The README has no command');
  cpSync('examples', join(project, 'examples'), { recursive: true });
  const { orders } = JSON.parse(readFileSync('examples/orders.json', 'utf8'));
  const open: { total: number }[] = orders.filter(
    ({ status }: { status: string }) => status === 'open',
  );
  const total = open.reduce((sum, order) => sum + order.total, 0);
  assert.equal(run(project, ['sh', '-c', command]), `${total}\n`);
}

/** Only the SIMD reader can filter records without JSON.parse seeing them. */
function checkByteReader(project: string): void {
  const file = 'node_modules/vega-datasets/data/flights-20k.json';
  const flights: { delay: number; origin: string }[] = JSON.parse(readFileSync(file, 'utf8'));
  const lines = (rows: object[]): string => rows.map((row) => `${JSON.stringify(row)}\n`).join('');
  const input = lines(flights);
  writeFileSync(join(project, 'flights.ndjson'), input);
  writeFileSync(join(project, 'counter.cjs'), COUNTER);
  const output = run(project, [
    ...[process.execPath, '--require', './counter.cjs', tool('jfvm', project)],
    ...['--jobs', '1', '--filter', 'delay > 30 && origin == "SFO"', 'flights.ndjson'],
  ]);
  assert.equal(
    output,
    lines(flights.filter(({ delay, origin }) => delay > 30 && origin === 'SFO')),
  );
  const parsed = Number(readFileSync(join(project, 'parsed'), 'utf8'));
  assert(parsed < input.length / 4, `JSON.parse read ${parsed} of ${input.length} characters`);
}
