// npm run fuzz:scanner -- [CASES] [FIRST_SEED]
import { fuzz } from './compare.js';
import { fuzzProjection, fuzzScreen } from './shortcuts.js';

const [cases = 1_000_000, first = Math.floor(Math.random() * 1e9)] = process.argv
  .slice(2)
  .map(Number);
if (!Number.isInteger(cases) || !Number.isInteger(first))
  throw new Error('Expected a number of cases and a first seed');

console.log(`${cases} cases from seed ${first}`);
const totals = { bytes: 0, scanned: 0, errors: 0 };
for (let seed = first; seed < first + cases; seed++) {
  for (const [name, count] of Object.entries(fuzz(seed))) totals[name] += count;
  fuzzScreen(seed);
  fuzzProjection(seed);
}
console.log(
  `No differences in ${totals.bytes} bytes, ${totals.scanned} scanned records and ${totals.errors} errors`,
);
