// What each rewrite of the optimiser makes of a small expression.
import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';

function listing(source, options) {
  const lines = compile(source, options).disassemble().split('\n');
  return lines.map((line) => line.replace(/^ *\d+ +/, '').replace(/ +/g, ' ')).join('; ');
}

test.each([
  ['60 * 60 * hours', 'Constant 3600; OperateField * hours; Return'],
  ['if(true(), a, b)', 'Field a; Return'],
  ['now() > 0', 'Call now/0; Constant 0; Compare >; Return'],
  ['1 / 0', 'Constant 1; OperateWith / 0; Return'],
  ['a.b.c', 'Field a.b.c; Return'],
  ['a | b.c | length(@)', 'Field a.b.c; Call length/1; Return'],
  ['a * 2 + b', 'Field a; OperateWith * 2; OperateField + b; Return'],
  ['a > 30', 'CompareField a > 30; Return'],
  ['a || b', 'Field a; Or -> 6; Field b; Return'],
  [
    'if(a > 30 && b == c, x, y)',
    'JumpField a > 30 is false -> 15; JumpFields b == c is false -> 15; Field x; Return; Field y; Return',
  ],
  ['{x: a, y: b.c}', 'Pick {x: a, y: b.c}; Return'],
  ['[*].b', 'Current; Pluck b; Return'],
  ['[?a > 30].b', 'Current; Filter a > 30 b; Return'],
  [
    '[?a > 30 && b < 2]',
    'Current; Each -> 18; Seek a > 30 -> 16; JumpField b < 2 is false -> 16; Current; Collect; Next -> 3; Return',
  ],
  ['contains(["a", "b"], x)', 'Constant ["a", "b"]; Field x; Call contains/2; Copy; Return'],
])('%s is %s', (source, expected) => expect(listing(source)).toBe(expected));

test('reduce is a loop that builds no object for each element', () => {
  const instructions = listing('reduce(a, &accumulated + current, 0)');
  expect(instructions).toContain('GetLocal 1; Current; Operate +; SetLocal 1; Next');
  expect(instructions).not.toMatch(/MakeObject|Closure/);
});

test('without the optimiser nothing is fused', () => {
  expect(listing('[?a > 30].b', { optimize: false })).toBe(
    'Current; Each -> 18; Current; Member a; Constant 30; JumpCompare > is false -> 16; Current; Member b; Collect; Next -> 3; Return',
  );
});
