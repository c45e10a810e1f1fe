// A table with an "Expression" column is a table of cases, on the page's ```json document.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { DEFAULT_LIMITS, limitError } from '../../src/values/limits.js';
import { deepFreeze, outcome } from '../support/outcomes.js';
import { blocksOf, codeIn, read, tablesOf } from './pages.js';

const EDITION_BY_COLUMN = { Result: '1.1', 1.1: '1.1', '2.0': '2.0' };

function casesOf(page) {
  return tablesOf(page).flatMap(({ headings, rows }) => {
    const column = headings.indexOf('Expression');
    return headings.flatMap((heading, i) => {
      const edition = column >= 0 && EDITION_BY_COLUMN[heading];
      return edition ? rows.map((row) => [codeIn(row[column]), edition, codeIn(row[i])]) : [];
    });
  });
}

describe.each(['docs/json-formula.md', 'docs/editions.md'])('%s', (page) => {
  const data = deepFreeze(JSON.parse(blocksOf(page, 'json')[0].code));

  test.each(casesOf(page))('%s in %s', (source, edition, answer) => {
    const actual = outcome(() => compile(source, { edition, timeZone: 'UTC' }).evaluate(data));
    if (answer.endsWith('Error')) expect(actual?.raises).toBe(answer);
    else expect(actual).toEqual(JSON.parse(answer));
  });
});

test('docs/api.md has every code that the core and json-formula raise or warn with', () => {
  const folders = [
    'values',
    'bytecode',
    'vm',
    'library',
    'compiler',
    'engine',
    'languages/json-formula',
  ];
  const source = folders
    .flatMap((folder) =>
      readdirSync(join('src', folder), { recursive: true }).map((name) =>
        join('src', folder, name),
      ),
    )
    .filter((path) => path.endsWith('.ts'))
    .map(read)
    .join('\n');
  const found = (pattern) => [...source.matchAll(pattern)].map(([, code]) => code);
  const codes = [
    ...found(/(?:new FormulaError\(\s*'\w+',|\.warn\()\s*'([a-z-]+)'/g),
    ...found(/bytecodeError\(\s*'(\w+)'/g).map((fault) => `bytecode-${fault}`),
    ...Object.keys(DEFAULT_LIMITS).map((limit) => limitError(limit, DEFAULT_LIMITS).code),
  ];
  expect(codes).toContain('quoted-name');
  expect(codes.filter((code) => !read('docs/api.md').includes(`\`${code}\``))).toEqual([]);
});
