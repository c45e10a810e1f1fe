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
