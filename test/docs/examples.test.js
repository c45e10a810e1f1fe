// Runs each ```js block as a module of its own, against the built package.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { blocksOf, PAGES } from './pages.js';

const RESULT = /^\s*\/\/ => (.*)/;

/** Turns each `expression; // => literal` into an assertion, which must be reached. */
function withAssertions(code) {
  const file = ts.createSourceFile('example.js', code, ts.ScriptTarget.Latest);
  let body = '';
  let copied = 0;
  let count = 0;
  const visit = (node) => {
    const result = ts.isExpressionStatement(node) && RESULT.exec(code.slice(node.end));
    if (!result) return void ts.forEachChild(node, visit);
    body += code.slice(copied, node.getStart(file));
    body += `$check(${count++}, (${node.expression.getText(file)}), (${result[1]}));`;
    copied = node.end + result[0].length;
  };
  visit(file);
  body += code.slice(copied);
  if (body.includes('// =>')) throw new Error('A `// =>` follows no expression statement');
  return `import $assert from 'node:assert/strict';
    const $reached = new Set();
    const $check = (n, actual, expected) => ($reached.add(n), $assert.deepEqual(actual, expected));
    process.on('beforeExit', () => $assert.equal($reached.size, ${count}, 'A result was not reached'));
    ${body}`;
}

async function run(code) {
  const args = ['--input-type=module', '--eval', withAssertions(code)];
  await promisify(execFile)(process.execPath, args, { timeout: 50_000 });
}

const examples = PAGES.flatMap((page) => blocksOf(page, 'js').map((block) => ({ page, ...block })));

test.each(examples)('$page, line $line', async ({ code }) => {
  await expect(run(code)).resolves.toBeUndefined();
});

describe('the runner', () => {
  test.each([
    ['1 + 1; // => 3', 'deep-equal'],
    ['if (false) 1; // => 1', 'not reached'],
    ['const a = 1; // => 1', 'follows no expression'],
  ])('fails on %s', async (code, words) => {
    const error = await run(code).catch((thrown) => thrown);
    expect(error.stderr ?? String(error)).toMatch(new RegExp(`Error.*${words}`));
  });
});
