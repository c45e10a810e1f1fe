import { expect, test } from 'vitest';
import { READER_COPIES, WRITER_COPIES } from '../../generated/sites.js';
import { readAny } from '../../src/vm/access.js';

class Account {
  get n() {
    return 'inherited';
  }
}

// Each part of a reader's guard has an object here that only it turns away.
const READS = [
  [{ n: 1 }, 'n', 1],
  [{}, 'n', undefined],
  [{ constructor: 5 }, 'n', undefined],
  [{}, 'toString', undefined],
  [{ toString: 1 }, 'toString', 1],
  [Object.create({ n: 'inherited' }), 'n', undefined],
  [Object.assign(Object.create(null), { n: 1 }), 'n', 1],
  [new Account(), 'n', expect.any(Symbol)],
  [[1], 'length', expect.any(Symbol)],
  [
    Object.setPrototypeOf(Object.assign([], { constructor: 5 }), Object.prototype),
    'length',
    expect.any(Symbol),
  ],
];

test('every reader gives own fields alone', () => {
  for (const read of [readAny, ...READER_COPIES])
    expect(READS.map(([object, name]) => read(object, name))).toEqual(READS.map((row) => row[2]));
});

test('every writer sets its field', () => {
  for (const write of WRITER_COPIES) {
    const object = { a: 1 };
    write(object, 'b', 2);
    expect(object).toEqual({ a: 1, b: 2 });
  }
});
