// A record that is cut down to a program's fields gives the same result or error as the whole one.
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { orElse } from '../../src/analysis/effort.js';
import { Flow } from '../../src/analysis/flow.js';
import { internalsOf } from '../../src/engine/program.js';
import { observe } from '../support/outcomes.js';
import { cut } from './cut.js';
import { CASES, samples } from './samples.js';

const RUNS = 500;

/**
 * A path's end is kept whole, which hides a function that reads more than it declares. So these
 * paths go on, to a field that no record has, wherever the analysis says that the shape is enough.
 */
function tightestPaths(program) {
  const from = ({ isReadWhole, path, children }) =>
    isReadWhole
      ? [path]
      : [
          [...path, 'absent'],
          ...[...children].flatMap(([key, child]) => (typeof key === 'string' ? from(child) : [])),
        ];
  return orElse([[]], () => from(new Flow(internalsOf(program).main).domain.input));
}

test.each(CASES)('%s, %s programs', (_, kind, dialect) => {
  const log = [];
  const debug = (entry) => log.push(entry);
  const { globals } = dialect;
  let shortened = 0;
  for (const { source, program, documents } of samples(dialect, kind, RUNS, { debug })) {
    const behaviour = (record) => ({
      // Functions in a result are never the same twice.
      evaluated: observe(() => JSON.stringify(program.evaluate(record, { globals }))),
      tested: observe(() => program.test(record, { globals })),
      log: log.splice(0),
    });
    const cuts = [program.fields, tightestPaths(program)];
    for (const record of documents) {
      const whole = behaviour(record);
      if (whole.evaluated.name === 'LimitError') continue;
      for (const paths of cuts) {
        const part = cut(record, paths);
        if (isDeepStrictEqual(part, record)) continue;
        shortened++;
        const found = behaviour(part);
        if (!isDeepStrictEqual(found, whole))
          expect(found, `${source} on ${JSON.stringify(record)}\n${program.disassemble()}`).toEqual(
            whole,
          );
      }
    }
  }
  expect(shortened).toBeGreaterThan(RUNS / 4);
});
