// The table of jq's commands beside ours. jq's column is run too where jq is installed.
import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { MAIN } from '../cli/support.js';
import { codeIn, tablesOf } from './pages.js';

const rows = tablesOf('docs/cli.md')
  .find(({ headings }) => headings.join() === 'jq,jfvm,Prints')
  .rows.map((cells) => cells.map(codeIn))
  .map(([jq, jfvm, prints]) => ({ jq, jfvm, prints }));
const hasJq = spawnSync('jq', ['--version']).status === 0;

async function outputOf(command) {
  const [name, ...args] = command.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'|'$/g, ''));
  const [file, ...first] = name === 'jfvm' ? [process.execPath, MAIN] : [name];
  const run = promisify(execFile)(file, [...first, ...args, 'examples/orders.json']);
  const { stdout, stderr } = await run;
  return stderr + stdout.trimEnd().replace(/\r?\n/g, '⏎');
}

test('has a dozen rows', () => expect(rows.length).toBeGreaterThanOrEqual(12));

describe.concurrent.each(rows)('$jfvm', ({ jq, jfvm, prints }) => {
  test('prints what the table says', async () => expect(await outputOf(jfvm)).toBe(prints));
  test.runIf(hasJq)('and so does jq', async () => expect(await outputOf(jq)).toBe(prints));
});
