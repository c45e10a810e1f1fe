// A cache outlives the evaluation, and V8 makes a slice a view of the string that it was cut from.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { compile } from '../../src/jsonata.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

function heapUsed() {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

/** The text, as the start of a megabyte. */
const cut = (text) => `$substringBefore($pad(${text} & ";", 5e5, "€"), ";")`;
const RUNS = 40;

test.each([
  `$eval(${cut('"1000000000000 + " & n')})`,
  `$eval(${cut('"$contains(\'a\', /a long pattern " & n & "/)"')})`,
  `$formatNumber(1, ${cut('"000000000000" & n')})`,
  `$formatNumber(1, "0" & n, {"infinity": ${cut('"without any end"')}})`,
  `$formatInteger(1, ${cut('"000000000000" & n')})`,
  `$fromMillis(1, ${cut('"[Y0001]-[M01] " & n')})`,
  `$toMillis("1", ${cut('"[Y0001]-[M01] " & n')})`,
  `$lookup([1..2000].{"a": 1}, ${cut('"a rather long key " & n')})`,
])('%s keeps none of the megabyte', (source) => {
  const program = compile(source);
  program.evaluate({ n: RUNS });
  const before = heapUsed();
  for (let n = 0; n < RUNS; n++) program.evaluate({ n });
  expect(heapUsed() - before).toBeLessThan((RUNS / 4) * 1e6);
  // The program's engine, and so its caches, must live until they have been measured.
  expect(program.source).toBe(source);
});
