import { readFileSync } from 'node:fs';
import { jmespathReference, jsonataReference, jsonFormulaReference } from './functions.js';
import { withInstructions } from './instructions.js';
import { formatted } from './markdown.js';

/** The text that each generated page should have, by its path. */
export async function generatePages(): Promise<Map<string, string>> {
  const pages = new Map([
    ['docs/functions/json-formula.md', jsonFormulaReference().join('\n\n')],
    ['docs/functions/jmespath.md', jmespathReference().join('\n\n')],
    ['docs/functions/jsonata.md', jsonataReference().join('\n\n')],
    ['docs/bytecode.md', withInstructions(readFileSync('docs/bytecode.md', 'utf8'))],
  ]);
  for (const [filepath, text] of pages) pages.set(filepath, await formatted(filepath, text));
  return pages;
}
