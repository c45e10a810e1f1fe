import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { builtinsOf } from '../support/expressions.js';
import { WRONG_ARITY } from '../support/outcomes.js';
import { expectOutcome } from '../support/tables.js';

/** The specification's functions, by the least and the most arguments that they take. */
const ARITIES = [
  [0, 0, 'false now null random today true'],
  [1, 1, 'abs acos asin avg casefold ceil codePoint cos day entries exp floor fromCodePoint'],
  [1, 1, 'fromEntries fround hour keys length log log10 lower millisecond minute month not proper'],
  [1, 1, 'reverse second sign sin sort sqrt stdev stdevp sum tan toArray toDate trim type unique'],
  [1, 1, 'upper values year'],
  [1, 2, 'debug left right round toNumber toString trunc weekday'],
  [1, 3, 'time'],
  [1, Infinity, 'and max merge min notNull or zip'],
  [2, 2, 'atan2 contains deepScan endsWith eomonth hasProperty join map mod power register rept'],
  [2, 2, 'sortBy split startsWith value'],
  [2, 3, 'find reduce search'],
  [3, 3, 'datedif if mid'],
  [3, 4, 'substitute'],
  [3, 7, 'datetime'],
  [4, 4, 'replace'],
].flatMap(([least, most, names]) => names.split(' ').map((name) => [name, least, most]));

test('edition 1.1 has just those 91 functions', () => {
  const names = builtinsOf('1.1').map(({ name }) => name);
  expect(names.sort()).toEqual(ARITIES.map(([name]) => name).sort());
  expect(names).toHaveLength(91);
});

test.each(ARITIES)('%s() takes from %d to %d arguments', (name, least, most) => {
  for (let count = 0; count <= 10; count++) {
    const source = `${name}(${Array(count).fill('@').join(', ')})`;
    if (count < least || count > most) expectOutcome(source, 1, WRONG_ARITY);
    else expect(compile(source).warnings).toEqual([]);
  }
});
