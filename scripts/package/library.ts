// Uses each entry point of an installed package, in every form of module.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENTRY_POINTS, fileNameOf } from '../build/entries.js';
import { NAME, run, tool, typecheck } from './projects.js';

/** Each gives 2, with `entry` the entry point's exports and `main` those of its language. */
const COMPILES = "entry.evaluate('a.b', data)";
const LOADS = "entry.load(main.compile('a.b').toBytes()).evaluate(data)";
const USES: Record<string, string> = {
  '.': COMPILES,
  './runtime': LOADS,
  './stream': "(await entry.mapRecords(main.compile('a.b'), JSON.stringify(data)).next()).value",
  './jit': "main.compile('a.b', { jit: entry.createJit({ threshold: 0 }) }).evaluate(data)",
  './rules': "entry.createRuleSet().set('r', main.compile('a.b == 2')).match(data).length + 1",
  './nats': '[entry.startRouter, entry.putRule].filter((f) => f instanceof Function).length',
  './adobe': "new entry.default().search('a.b', data)",
  './jmespath': "entry.default.search(data, 'a.b')",
  './jmespath/community': "entry.TreeInterpreter.search(entry.compile('a.b'), data)",
  './jmespath/runtime': LOADS,
  './jsonata': "entry.evaluate('$', await entry.default('a.b').evaluate(data))",
  './jsonata/runtime': LOADS,
};

type Load = (name: string, specifier: string) => string;

const imports: Load = (name, from) => `import * as ${name} from '${from}';`;
const requires: Load = (name, from) => `const ${name} = require('${from}');`;
const importsTyped: Load = (name, from) => `import ${name} = require('${from}');`;

/** Defines `use()`. The same text serves as JavaScript and as TypeScript. */
function consumer(path: string, load: Load): string {
  assert(path in USES, `USES has no line for the entry point ${path}`);
  const language = /^\.(\/jmespath|\/jsonata)/.exec(path)?.[1] ?? '';
  return `${load('entry', NAME + path.slice(1))}
    ${load('main', NAME + language)}
    const data = { a: { b: 2 } };
    const use = async () => ${USES[path]};\n`;
}

/** Writes a file for each entry point, and gives their names. */
function consumers(project: string, extension: string, load: Load, ending: string): string[] {
  return Object.keys(ENTRY_POINTS).map((path) => {
    const file = `${fileNameOf(path)}.${extension}`;
    writeFileSync(join(project, file), consumer(path, load) + ending);
    return file;
  });
}

export function checkLoading(project: string): void {
  const print = 'use().then(console.log);';
  const files = [
    ...consumers(project, 'mjs', imports, print),
    ...consumers(project, 'cjs', requires, print),
  ];
  for (const file of files)
    assert.equal(
      run(project, [process.execPath, '--no-experimental-require-module', file]),
      '2\n',
      file,
    );
}

export function checkTypes(project: string): void {
  const misuse = '// @ts-expect-error The declarations are not `any`.\nentry.absent;\n';
  const modules = consumers(project, 'mts', imports, misuse);
  const scripts = consumers(project, 'cts', importsTyped, misuse);
  // The NATS clients' own declarations do not resolve by node10.
  typecheck(
    project,
    'node10',
    scripts.filter((file) => file !== 'nats.cts'),
  );
  typecheck(project, 'node10', ['--skipLibCheck', 'nats.cts']);
  typecheck(project, 'node16', [...modules, ...scripts]);
  typecheck(project, 'bundler', modules);
}

/** Jest 29 has a `require` of its own, which cannot load ES modules. */
export function checkJest(project: string): void {
  consumers(project, 'test.js', requires, "test('use', () => expect(use()).resolves.toBe(2));");
  run(project, [tool('jest', project), '--config', '{}', '--runInBand', '--no-watchman']);
}
