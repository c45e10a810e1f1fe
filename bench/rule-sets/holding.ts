// What it takes to make, keep and change a large set.
import { digits } from '../report.js';
import { build, collectGarbage, load, loadRuleSet } from './sets.js';

export const HOLDING_HEADINGS = [
  'Rules',
  'Compile and add, µs',
  'Load, µs',
  'Compile ÷ load',
  'Delete and add, µs',
  'Compiled, MB',
  'Loaded, MB',
  'Stored, MB',
];

function heldBytes(): number {
  // Array buffers are let go of one collection late.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function measure<T>(make: () => T): { made: T; milliseconds: number; bytes: number } {
  const before = heldBytes();
  const start = performance.now();
  const made = make();
  const milliseconds = performance.now() - start;
  return { made, milliseconds, bytes: heldBytes() - before };
}

function compileAndStore(count: number, sourceOf: (i: number) => string) {
  const { made, ...cost } = measure(() => build(count, sourceOf));
  return { stored: made.toBytes(), ...cost };
}

export function holding(name: string, count: number, sourceOf: (i: number) => string): string[] {
  const compiled = compileAndStore(count, sourceOf);
  const loaded = measure(() => loadRuleSet(compiled.stored, load));
  const changed = measure(() => {
    const rules = loaded.made;
    for (const [id, program] of [...rules]) if (rules.delete(id)) rules.set(id, program);
  });
  const each = ({ milliseconds }: { milliseconds: number }): string =>
    digits((1000 * milliseconds) / count);
  return [
    name,
    each(compiled),
    each(loaded),
    `${digits(compiled.milliseconds / loaded.milliseconds)}×`,
    each(changed),
    ...[compiled.bytes, loaded.bytes, compiled.stored.length].map((bytes) => digits(bytes / 1e6)),
  ];
}
