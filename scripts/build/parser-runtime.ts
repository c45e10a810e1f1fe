// antlr4ng comes as one file, all of which a bundler must keep, though our parsers use about half.
// So it is bundled here, in a form from which esbuild can drop the rest.
import type { Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import type { Files } from './entries.js';

const PACKAGE = 'node_modules/antlr4ng';

/** These methods alone lead to XPath, tree patterns, the grammar interpreter and the profiler. */
const TOOLS = [
  'compileParseTreePattern', 'dumpDFA', 'getATNWithBypassAlts', 'getParseInfo', 'setProfile',
  'toStringTree',
]; // prettier-ignore

const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/^ *\/\*\*[^]*?\*\/\n/gm, ''],
  [new RegExp(`^  (?:${TOOLS.join('|')})\\(.*\\{\\n[^]*?^  \\}\\n`, 'gm'), ''],
  [/\b_?(?:Parser|Lexer)ATNSimulator\.(?:\w*[dD]ebug\w*|traceATNSimulator)\b/g, 'false'],
  // Defining a class then has no effect, and an unused one can go.
  [/^ {2}static \{\n {4}__name\(this, "\w+"\);\n {2}\}\n/gm, ''],
  [/^(var \w+ = )(class\b[^]*?^\});$/gm, '$1/* @__PURE__ */ (() => $2)();'],
];

const CREDIT =
  '/*! Includes parts of antlr4ng, under the BSD 3-Clause licence: see antlr4ng.LICENSE.txt in json-formula-vm/dist */';

export const bundleParserRuntime: Plugin = {
  name: 'parser-runtime',
  setup(build) {
    build.onResolve({ filter: /^antlr4ng$/ }, ({ path }) => ({ path, namespace: 'trimmed' }));
    build.onLoad({ filter: /^/, namespace: 'trimmed' }, () => {
      let contents = readFileSync(`${PACKAGE}/dist/index.mjs`, 'utf8');
      for (const [pattern, replacement] of REWRITES) {
        if (contents.search(pattern) < 0) throw new Error(`antlr4ng no longer has ${pattern}`);
        contents = contents.replace(pattern, replacement);
      }
      return { contents: `${CREDIT}\n${contents}` };
    });
  },
};

export function parserRuntimeLicence(): Files {
  return [['dist/antlr4ng.LICENSE.txt', readFileSync(`${PACKAGE}/LICENSE.txt`, 'utf8')]];
}
