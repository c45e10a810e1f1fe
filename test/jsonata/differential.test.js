import jsonata from 'jsonata';
import { expect, test } from 'vitest';
import { compile } from '../../src/jsonata.js';
import { generator } from './generator.js';
import { deepFreeze, outcome } from './support.js';

const RUNS = 1500;
const BINDINGS = deepFreeze({ x: [1, 2], y: { a: [5] } });
const ERROR = 'an error';

/** Which of several faults is met first may differ, so any error is as good as another. */
const asText = (result) => (result?.fails ? ERROR : JSON.stringify(result));

async function askPackage(source, input) {
  try {
    return asText(await jsonata(source).evaluate(input, BINDINGS));
  } catch {
    return ERROR;
  }
}

test.each([1, 2, 3])('generated expressions agree with jsonata 2.3.0, seed %i', async (seed) => {
  const { expression, document } = generator(seed);
  const disagreements = [];
  let values = 0;
  for (let run = 0; run < RUNS; run++) {
    const [source, input] = [expression(), document()];
    const theirs = await askPackage(source, structuredClone(input));
    const [ours, unoptimised] = [true, false].map((optimize) =>
      asText(
        outcome(() =>
          compile(source, { optimize }).evaluate(deepFreeze(input), { globals: BINDINGS }),
        ),
      ),
    );
    expect(unoptimised, source).toBe(ours);
    if (ours !== theirs) disagreements.push(source);
    if (ours !== undefined && ours !== ERROR) values++;
  }
  expect(values).toBeGreaterThan(RUNS / 2);
  expect(disagreements).toEqual([]);
});
