import { execFileSync } from 'node:child_process';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { decode } from '../../src/bytecode/decoder.js';
import { encode } from '../../src/bytecode/encoder.js';
import { INSTRUCTIONS } from '../../src/bytecode/instructions.js';
import { compile, createEngine, defineFunction, load } from '../../src/index.js';
import { createJit } from '../../src/jit.js';
import jsonata, * as JSONata from '../../src/jsonata.js';
import { range } from '../limits/support.js';
import { BAD_OPTION, exceeds, outcome } from '../support/outcomes.js';
import { expectSameInBothTiers, jit } from './support.js';

/** Counts the attempts to generate code. */
function watchFunction(construct = (target, args) => new target(...args)) {
  const spy = vi.fn(construct);
  vi.stubGlobal('Function', new Proxy(Function, { construct: spy }));
  return spy;
}

const runNode = (flags, script) =>
  JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '-e', script]));
const IMPORTS =
  "import { compile, load } from 'json-formula-vm'; import { createJit } from 'json-formula-vm/jit';";

afterEach(() => vi.unstubAllGlobals());

describe('a program is translated', () => {
  test('at once with a threshold of 0, however it was made', () => {
    const bytes = compile('a').toBytes();
    const engine = createEngine({ jit });
    const programs = [
      compile('a', { jit }),
      load(bytes, { jit }),
      engine.compile('a'),
      engine.load(bytes),
    ];
    expect(programs.map(({ tier }) => tier)).toEqual(Array(4).fill('javascript'));
    expect(programs[0].toBytes()).toEqual(bytes);
  });

  test('when it runs again after doing the work of the threshold, and only once', () => {
    const attempts = watchFunction();
    const program = compile('a > 1', { jit: createJit() });
    let runs = 0;
    while (program.tier === 'bytecode' && ++runs < 1e6) program.test({ a: 2 });
    expect(runs).toBeGreaterThan(10_000);
    expect(runs).toBeLessThan(100_000);
    for (let i = 0; i < runs; i++) program.test({ a: 2 });
    expect(attempts).toHaveBeenCalledTimes(1);
  });

  test('not in its first run, however long that is', () => {
    const program = compile('sum([*].n)', { jit: createJit({ threshold: 10 }) });
    const rows = range(1000, (n) => ({ n }));
    expect([program.evaluate(rows), program.tier]).toEqual([499_500, 'bytecode']);
    expect([program.evaluate(rows), program.tier]).toEqual([499_500, 'javascript']);
  });

  test('never without the option', () => {
    const attempts = watchFunction();
    const program = compile('sum([*].n)');
    for (let i = 0; i < 300; i++) program.evaluate(range(1000, (n) => ({ n })));
    expect(attempts).not.toHaveBeenCalled();
  });

  test('while the VM is still running it', () => {
    const again = defineFunction({
      parameters: ['n: number'],
      handler: (n) => (n === 0 ? 0 : program.evaluate({ n: n - 1 })),
    });
    const program = compile('[again(n), again(n)]', {
      jit: createJit({ threshold: 1 }),
      functions: { again },
    });
    expect([program.evaluate({ n: 1 }), program.tier]).toEqual([
      [
        [0, 0],
        [0, 0],
      ],
      'javascript',
    ]);
  });
});

describe('a program stays in the VM', () => {
  test.each([
    ['with very much code', range(2000, (i) => `a == ${i}`).join(' || '), true],
    ['with more than V8 optimises', range(150, (i) => `a.b == ${i}`).join(' || '), false],
    ['with a very deep stack', `length([${range(300, () => 'a + 1')}])`, 300],
  ])('%s', (_, source, expected) => {
    const program = compile(source, { jit });
    expect([program.evaluate({ a: 1999 }), program.tier]).toEqual([expected, 'bytecode']);
  });

  test('if it is forged with a loop that has two ends', () => {
    const op = (name) => INSTRUCTIONS[name].opcode;
    // prettier-ignore
    const code = [
      op('Current'), op('Each'), 15, op('Current'), op('JumpIf'), 1, 11, op('Next'), 3, op('Jump'), 15,
      op('Current'), op('Collect'), op('Next'), 3, op('Return'),
    ];
    const routines = [{ locals: 0, code: Int32Array.from(code), spans: [] }];
    const program = load(encode({ ...decode(compile('a').toBytes()), routines }, true), { jit });
    expect([program.evaluate([1, 0, 2]), program.tier]).toEqual([[1, 2], 'bytecode']);
  });

  test('after one attempt, where code generation is forbidden', () => {
    const attempts = watchFunction(() => {
      throw new EvalError('Refused');
    });
    const forbidden = createJit({ threshold: 0 });
    const results = range(3, (i) => compile(`a + ${i}`, { jit: forbidden })).map((program) => [
      program.evaluate({ a: 1 }),
      program.tier,
    ]);
    expect(results).toEqual([1, 2, 3].map((value) => [value, 'bytecode']));
    expect(attempts).toHaveBeenCalledTimes(1);
  });

  test("under Node's flag that forbids it", () => {
    const script = `${IMPORTS} const program = compile('a + 1', { jit: createJit({ threshold: 0 }) });
      console.log(JSON.stringify([program.evaluate({ a: 1 }), program.tier]));`;
    expect(runNode(['--disallow-code-generation-from-strings'], script)).toEqual([2, 'bytecode']);
  });
});

test.each([
  () => createJit({ threshold: -1 }),
  () => createJit({ threshold: NaN }),
  () => createJit({ threshold: '5' }),
  () => compile('a', { jit: true }),
  () => compile('a', { jit: { threshold: 0 } }),
])('%s is refused', (attempt) => expect(outcome(attempt)).toEqual(BAD_OPTION));

test('a translated loop is stopped by the timeout', () => {
  const program = compile('[*].[$rows[*].[$rows[?n > 0]]]', {
    jit,
    limits: { timeout: 20, size: Infinity, work: Infinity },
  });
  const rows = range(3000, () => ({ n: 0 }));
  expect(outcome(() => program.evaluate(rows, { globals: { $rows: rows } }))).toEqual(
    exceeds('timeout'),
  );
});

test("recursion does not use JavaScript's stack", () => {
  const source = '($down := function($n) { $n = 0 ? $error("end") : 1 + $down($n - 1) }; $down(n))';
  const seen = expectSameInBothTiers(
    (tier) => JSONata.compile(source, tier),
    [{ n: 9000 }, { n: 1e6 }],
  );
  expect(seen.map(({ code }) => code)).toEqual(['D3137', 'D1011']);
});

test("translated code waits for a host's promises, in many evaluations at once", async () => {
  const attempts = watchFunction();
  const expression = jsonata('rows.($later($) + 1)', { jit });
  expression.registerFunction('later', async (n) => 2 * n);
  const results = await Promise.all(range(3, (i) => expression.evaluate({ rows: [i, i + 1] })));
  expect(results).toEqual([
    [1, 3],
    [3, 5],
    [5, 7],
  ]);
  expect(attempts).toHaveBeenCalledTimes(1);
});

test('generated code is freed with its program', () => {
  const script = `${IMPORTS} const jit = createJit({ threshold: 0 });
    const bytes = compile('a.b > 1 && c == "x"').toBytes();
    const heapAfter = (count) => {
      for (let i = 0; i < count; i++) load(bytes, { jit }).test({ a: { b: i } });
      for (let i = 0; i < 10; i++) gc();
      return process.memoryUsage().heapUsed;
    };
    console.log(JSON.stringify([heapAfter(500), heapAfter(4000)]));`;
  const [before, after] = runNode(['--expose-gc'], script);
  // The text alone of each is over 2 kB.
  expect(after - before).toBeLessThan(4000 * 500);
});
