import type { Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const PROSE = new Set(['summary', 'meaning']);
const MENTION = new RegExp([...PROSE].join('|'));

/** Empties the descriptions of functions and instructions. Only the docs and the playground read them. */
export const stripProse: Plugin = {
  name: 'strip-prose',
  setup(build) {
    build.onLoad({ filter: /[\\/](languages[\\/].*|instructions)\.ts$/ }, ({ path }) => {
      const contents = readFileSync(path, 'utf8');
      return MENTION.test(contents) ? { contents: strip(path, contents), loader: 'ts' } : undefined;
    });
  },
};

function strip(path: string, contents: string): string {
  const file = ts.createSourceFile(path, contents, ts.ScriptTarget.Latest);
  return descriptions(file).reduceRight(
    (text, { pos, end }) => `${text.slice(0, pos)}''${text.slice(end)}`,
    contents,
  );
}

function descriptions(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  if (ts.isPropertyAssignment(node) && ts.isIdentifier(node.name) && PROSE.has(node.name.text))
    found.push(node.initializer);
  else node.forEachChild((child) => void descriptions(child, found));
  return found;
}
