// Bytes with a valid checksum can hold any code. It must give a value or one of our errors.
import { expect, test } from 'vitest';
import { decode } from '../../src/bytecode/decoder.js';
import { encode } from '../../src/bytecode/encoder.js';
import { INSTRUCTIONS } from '../../src/bytecode/instructions.js';
import { load } from '../../src/jmespath-runtime.js';
import { compile } from '../../src/jmespath.js';
import { COMMUNITY_FUNCTIONS } from '../../src/languages/jmespath/functions/index.js';
import { COMMUNITY_FORMS, randomDocument, randomExpression, seededRandom } from './generators.js';
import { deepFreeze, outcome } from '../support/outcomes.js';

const OPCODES = Object.keys(INSTRUCTIONS).length;
const limits = { work: 200_000, size: 2_000_000 };

const bytecodeOf = (source) =>
  decode(compile(source, { edition: 'community', optimize: false }).toBytes());
const run = (bytecode, data) =>
  outcome(() => load(encode(bytecode, true), { limits }).evaluate(data));

function mutate(bytecode, { below, pick }) {
  const { code } = pick(bytecode.routines);
  const use = pick(bytecode.functions);
  if (use !== undefined && below(3) === 0) use.name = pick(COMMUNITY_FUNCTIONS).name;
  else code[below(code.length)] = below(2) === 0 ? below(OPCODES) : below(8);
}

test('mutated programs are refused, or run safely', () => {
  const random = seededRandom(3);
  let ran = 0;
  for (let i = 0; i < 400; i++) {
    const bytes = encode(bytecodeOf(randomExpression(random, COMMUNITY_FORMS)), true);
    const data = deepFreeze(randomDocument(random));
    for (let j = 0; j < 15; j++) {
      const bytecode = decode(bytes);
      mutate(bytecode, random);
      const result = run(bytecode, data);
      expect(result).not.toBe(undefined);
      if (result?.code !== 'bytecode-invalid') ran++;
    }
  }
  expect(ran).toBeGreaterThan(600);
});

const ARGUMENTS = [
  ...['null', 'true', '0', '-1', '2.5', '1e300', '""', '"a🍋"', '"__proto__"', '{}', '{"a": 1}'],
  ...['[]', '[2, 1]', '["b", "a", "c"]', '[null, {}]', '[["a", 1]]'],
]
  .map((json) => `\`${json}\``)
  .concat('&@');

test.each(COMMUNITY_FUNCTIONS)('$name takes any arguments safely', ({ name, parameters }) => {
  const { below, pick } = seededRandom(4);
  for (let i = 0; i < 150; i++) {
    const count = below(8) === 0 ? below(5) : parameters.length;
    const bytecode = bytecodeOf(`f(${Array.from({ length: count }, () => pick(ARGUMENTS))})`);
    bytecode.functions[0].name = name;
    const result = run(bytecode, null);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  }
});
