import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { load } from '../../src/jmespath-runtime.js';
import { compile, type Program } from '../../src/jmespath.js';
import { judge, readCases } from './case-files.js';
import { Tally } from './tally.js';
import { counted, jit } from './translated.js';

export function run(path: string): Tally[] {
  const edition = basename(path).includes('community') ? 'community' : 'original';
  // The community suite's other folder, legacy, tests the bare-word literal that jep-12 forbids.
  const cases = [path, ...[join(path, 'jep-12')].filter(existsSync)]
    .flatMap((folder) => readCases<{ bench?: string }>(folder))
    .filter(({ bench }) => bench === undefined);
  const routes: [string, (source: string) => Program][] = [
    ['directly', (source) => compile(source, { edition })],
    ['unoptimised', (source) => compile(source, { edition, optimize: false })],
    ['through stored bytes', (source) => load(compile(source, { edition }).toBytes())],
    ['translated', (source) => counted(compile(source, { edition, jit }))],
  ];
  return routes.map(([title, program]) => {
    const tally = new Tally(title);
    for (const item of cases) {
      const fault = judge(item, 'code', () => program(item.expression).evaluate(item.given));
      tally.record(`${item.file}: ${item.expression}`, fault);
    }
    return tally;
  });
}
