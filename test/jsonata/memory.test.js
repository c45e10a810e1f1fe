// What really stays in memory. A cache outlives the evaluation, and V8 makes a slice a view of the string that it was cut from.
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

test('an array whose bytes are given back is not left on the stack', () => {
  // Each turn leaves 800 kB in a frame that no later turn reaches.
  const source = `(
    $list := [1..1e5];
    $down := function($n) { $n = 0 ? ($copy := $reverse($list); $count($copy)) : 1 + $down($n - 1) };
    $reduce([1..100], function($a, $v) { [$down(100 - $v)] }, []);
    $heapUsed()
  )`;
  const before = heapUsed();
  const during = compile(source, { limits: { size: 1e7 } }).evaluate(null, {
    globals: { heapUsed },
  });
  expect(during - before).toBeLessThan(2e7);
});
