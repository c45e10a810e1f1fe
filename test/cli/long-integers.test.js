import { describe, expect, test } from 'vitest';
import { jfvm, save, success } from './support.js';

/** Both are the same double. */
const [EVEN, ODD] = ['9007199254740992', '9007199254740993'];
const RECORD = `{"id":${ODD},"ids":[${ODD},${EVEN},${ODD},-${ODD}]}`;
const MANY = save('many', `{"id":${EVEN}}\n{"id":${ODD}}\n`.repeat(20_000));

describe.concurrent.each([
  {
    language: 'json-formula',
    printed: '[id, {k: id}, toString(id), "#" & id, sort(unique(ids))]',
    compared: `[id == ${ODD}, id == ${EVEN}, id > ${EVEN}, ids[3] == -${ODD}, contains(\`[${EVEN}]\`, id), id == $n, ${ODD}]`,
    filter: `id == ${ODD}`,
  },
  {
    language: 'jmespath',
    printed: "[id, {k: id}, to_string(id), join('', ['#', to_string(id)]), sort(ids[1:])]",
    compared: `[id == \`${ODD}\`, id == \`${EVEN}\`, id > \`${EVEN}\`, ids[3] == \`-${ODD}\`, contains(\`[${EVEN}]\`, id), id == $n, \`${ODD}\`]`,
    filter: `id == \`${ODD}\``,
  },
  {
    language: 'jsonata',
    printed: '[id, {"k": id}, $string(id), "#" & id, [$sort($distinct(ids))]]',
    compared: `[id = ${ODD}, id = ${EVEN}, id > ${EVEN}, ids[3] = -${ODD}, id in [${EVEN}], id = $n, $eval("${ODD}")]`,
    filter: `id in [1, ${ODD}]`,
  },
])('in $language, a long integer', ({ language, printed, compared, filter }) => {
  const run = (...args) => jfvm(['-c', '--lang', language, ...args], RECORD);

  test('keeps its digits', async () => {
    const output = `[${ODD},{"k":${ODD}},"${ODD}","#${ODD}",[-${ODD},${EVEN},${ODD}]]\n`;
    expect(await run(printed)).toEqual(success(output));
  });

  test('is compared exactly with a literal or a variable', async () => {
    const output = `[true,false,true,true,false,true,${ODD}]\n`;
    expect(await run('--argjson', 'n', ODD, compared)).toEqual(success(output));
  });

  test('stays exact in a stored program, on threads', async () => {
    expect(await run('--compile', language, '--strip', filter)).toEqual(success(''));
    const outcome = await run('--program', language, '--filter', '--jobs', '2', MANY);
    expect(outcome).toEqual(success(`{"id":${ODD}}\n`.repeat(20_000)));
  });
});

test.concurrent.each([
  [['-S', '--indent', '1', '{b: id, a: 1}'], `{\n "a": 1,\n "b": ${ODD}\n}\n`],
  [['--csv', '[id, ids[3], [id]]'], `${ODD},-${ODD},[${ODD}]\r\n`],
  [['-s', '[0].id'], `${ODD}\n`],
  [['--slurpfile', 'n', save('one', ODD), '$n[0]'], `${ODD}\n`],
])('%j prints its digits', async (args, output) => {
  expect(await jfvm(args, RECORD)).toEqual(success(output));
});
