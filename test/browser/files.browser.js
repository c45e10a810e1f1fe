import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openPlayground } from './support.js';

const JSON_TEXT = '{"name": "Zoë 🍋"}';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8 with a byte-order mark', `\ufeff${JSON_TEXT}`, 'Zoë 🍋'],
  ['UTF-16LE', utf16(`\ufeff${JSON_TEXT}\r\n`), 'Zoë 🍋'],
  ['UTF-16BE with no mark', utf16(JSON_TEXT).swap16(), 'Zoë 🍋'],
  ['a record on each line', '{"name": "a"}\r\n\r\n{"name": "b"}\r\n', ['a', 'b']],
  ['nothing', '', null],
])('a file of %s opens', async (_, content, expected) => {
  const playground = await openPlayground();
  await playground.enter({ language: 'JMESPath', expression: 'name || [*].name || shop' });
  await playground.openFile(content);
  await expect.poll(() => playground.result()).toEqual(expected);
});

test.each([
  ['Latin-1', Buffer.from('{"name": "Zoë"}', 'latin1'), 'not text in UTF-8 or UTF-16'],
  ['gzip', gzipSync(JSON_TEXT), 'not text in UTF-8 or UTF-16'],
  ['too many bytes', Buffer.alloc(50_100_000, ' '), 'the limit here is 50 MB'],
])('a file of %s is refused, and the JSON stays', async (_, content, reason) => {
  const playground = await openPlayground();
  await playground.enter({ expression: 'shop' });
  await playground.openFile(content, 'odd.json');
  await expect.poll(() => playground.text('#notice')).toContain(reason);
  expect(await playground.text('#notice')).toContain('odd.json');
  expect(await playground.result()).toBe('Leaf & Kettle');
});

test('a dropped file replaces the JSON, wherever it lands', async () => {
  const playground = await openPlayground();
  await playground.enter({ expression: 'name' });
  const dataTransfer = await playground.page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.json'));
    return transfer;
  }, JSON_TEXT);
  await playground.page.dispatchEvent('#expression .cm-content', 'drop', { dataTransfer });
  await expect.poll(() => playground.result()).toBe('Zoë 🍋');
});

test('bad JSON is named and placed', async () => {
  const playground = await openPlayground();
  for (const [data, reason, place] of [
    ['{\n  "a": [1, 2,]\n}', 'trailing comma', 'line 2, column 14'],
    ["{'a': 1}", 'double quotes', 'line 1, column 2'],
    ['{"a": 1}}', 'more text after the value', 'line 1, column 9'],
    ['[1, 2', 'the text ends', 'line 1, column 6'],
    ['{"a": 1}\n{"a": NaN}', 'not a valid number', 'line 2, column 7'],
  ]) {
    await playground.enter({ data });
    expect(await playground.text('#data-problems')).toContain(reason);
    expect(await playground.text('#data-problems button')).toBe(place);
    expect(await playground.text('#result-status')).toBe('the JSON has an error');
  }
});

test('a large result is cut short on the page, and whole in its download', async () => {
  const records = Array.from({ length: 200_000 }, (_, id) => ({ id, name: `row ${id}` }));
  const playground = await openPlayground();
  await playground.enter({ expression: '@' });
  await playground.openFile(JSON.stringify(records));
  await expect.poll(() => playground.text('#result-status')).toBe('array of 200,000');
  expect(await playground.text('#result-notes')).toContain('Cut short');
  expect(JSON.parse(await playground.download('Download the result'))).toEqual(records);
});

test('data that is too deep to print gives an error', async () => {
  const playground = await openPlayground();
  await playground.enter({ expression: '@' });
  await playground.openFile('['.repeat(20_000) + ']'.repeat(20_000));
  await expect.poll(() => playground.text('#expression-problems')).toContain('nested too deeply');
});
