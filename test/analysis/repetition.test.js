// A result that is not measured holds no large value more than three times.
import { expect, test, vi } from 'vitest';
import { measure } from '../../src/values/documents.js';
import { observe } from '../support/outcomes.js';
import { CASES, samples } from './samples.js';

vi.mock('../../src/values/documents.js', { spy: true });
// Few generated programs make more copies than that.
vi.mock('../../src/vm/amplification.js', async (original) => ({
  ...(await original()),
  MOST_INPUT_COPIES: 3,
}));

const RUNS = 300;
const LONG = 50;

/** Makes every string long, and unlike any other. The line break tells it from a paid copy in JSON. */
function marked(record) {
  let count = 0;
  return JSON.parse(JSON.stringify(record), (_, value) =>
    typeof value === 'string' ? `${count++}\n`.padEnd(LONG, 'x') : value,
  );
}

function mostCopies(result) {
  const counts = new Map();
  const pending = [result];
  for (const value of pending) {
    const isContainer = typeof value === 'object' && value !== null;
    const inner = isContainer ? Object.values(value) : [];
    if (inner.length > 0 || (typeof value === 'string' && /^\d+\nx{40,}$/.test(value)))
      counts.set(value, (counts.get(value) ?? 0) + 1);
    pending.push(...inner);
  }
  return Math.max(0, ...counts.values());
}

const DOUBLINGS = {
  JSONata: ['(%)', '(%).{"a": $, "b": $}', '($z := (%); {"a": $z, "b": $z, "c": $z})', '[%, $]'],
  other: ['%', '(%) | [@, @]', '(%) | [@, @, @]', '[%, @]', '[@, @][*].[%]', '{a: @, b: @} | %'],
};

test.each(CASES)('%s, %s programs', (name, kind, dialect) => {
  const combine = (source, { pick }) =>
    pick(DOUBLINGS[name] ?? DOUBLINGS.other).replace('%', () => source);
  const tally = { measured: 0, spared: 0 };
  for (const { source, program, documents } of samples(dialect, kind, RUNS, { combine })) {
    for (const record of documents.map(marked)) {
      measure.mockClear();
      const { value } = observe(() => program.evaluate(record, { globals: dialect.globals }));
      if (typeof value !== 'object') continue;
      const isMeasured = measure.mock.calls.length > 0;
      tally[isMeasured ? 'measured' : 'spared']++;
      if (!isMeasured)
        expect(mostCopies(value), `${source} on ${JSON.stringify(record)}`).toBeLessThanOrEqual(3);
    }
  }
  expect(tally.spared).toBeGreaterThan(RUNS / 10);
});
