import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const root = new URL('../', import.meta.url);
const files = readdirSync(new URL('src', root), { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => `src/${name.replaceAll('\\', '/')}`);

/** Imports of types count too: they tie files together for a reader just as much. */
const imports = new Map(
  files.map((file) => [
    file,
    [...readFileSync(new URL(file, root), 'utf8').matchAll(/from '(\.[^']*)\.js'/g)].map(
      ([, path]) => `${posix.join(posix.dirname(file), path)}.ts`,
    ),
  ]),
);

function circles(graph) {
  const found = [];
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) found.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    if (trail.includes(file) || done.has(file)) return;
    for (const other of graph.get(file) ?? []) visit(other, [...trail, file]);
    done.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  return found;
}

test('no file of the source imports itself, by any route', () => {
  expect(imports.get('src/vm/scheduler.ts')).toContain('src/vm/dispatch.ts');
  expect(circles(new Map(Object.entries({ a: ['b'], b: ['a'] })))).toEqual(['a → b → a']);
  expect(circles(imports)).toEqual([]);
});
