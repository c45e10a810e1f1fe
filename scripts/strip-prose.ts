import type { Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const PROSE = new Set(['summary', 'meaning']);

/** Empties the descriptions of functions and instructions. Only the docs and the playground read them. */
export const stripProse: Plugin = {
  name: 'strip-prose',
  setup(build) {
    build.onLoad({ filter: /[\\/](languages[\\/].*|instructions)\.ts$/ }, ({ path }) => {
      let contents = readFileSync(path, 'utf8');
      const file = ts.createSourceFile(path, contents, ts.ScriptTarget.Latest);
      for (const { pos, end } of descriptions(file).reverse()) {
        contents = `${contents.slice(0, pos)}''${contents.slice(end)}`;
      }
      return { contents, loader: 'ts' };
    });
  },
};

function descriptions(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  if (ts.isPropertyAssignment(node) && ts.isIdentifier(node.name) && PROSE.has(node.name.text))
    found.push(node.initializer);
  else node.forEachChild((child) => void descriptions(child, found));
  return found;
}
