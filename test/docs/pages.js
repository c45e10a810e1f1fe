import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FENCED = /^( *)(`{3,})(\w*)\n([^]*?)^\1\2$/gm;

export const read = (path) => readFileSync(path, 'utf8');

const markdownIn = (folder, recursive) =>
  readdirSync(folder, { recursive })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));

export const PAGES = [...markdownIn('.', false), ...markdownIn('docs', true)];

/** The fenced blocks in that language, each with the number of the line of its fence. */
export function blocksOf(page, language) {
  const text = read(page);
  return [...text.matchAll(FENCED)]
    .filter((match) => match[3] === language)
    .map((match) => ({ line: text.slice(0, match.index).split('\n').length, code: match[4] }));
}

export const proseOf = (page) => read(page).replace(FENCED, '');

const cellsOf = (line) =>
  line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll('\\|', '|'));

export function tablesOf(page) {
  return (proseOf(page).match(/^(\|.*\n)+/gm) ?? []).map((table) => {
    const [headings, , ...rows] = table.trimEnd().split('\n').map(cellsOf);
    return { headings, rows };
  });
}

/** The text of a cell's first code span, or else all of the cell. */
export const codeIn = (cell) => /^(`+) ?(.*?) ?\1(?!`)/.exec(cell)?.[2] ?? cell;
