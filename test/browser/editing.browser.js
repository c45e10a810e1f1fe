import { expect, test } from 'vitest';
import { EXAMPLES } from '../../playground/page/examples.ts';
import { load } from '../../src/runtime.js';
import { openPlayground } from './support.js';

const EXAMPLE_RESULTS = {
  'json-formula': [
    [
      { id: 1041, total: 73 },
      { id: 1043, total: 71 },
    ],
    ['Teapot', 'Oolong', 'Sencha'],
    ['#1041 · NELSON · paid', '#1042 · DUNEDIN · to pay', '#1043 · NELSON · paid'],
    '43 days of orders',
    [25, 48, 40, 21, 50],
    184,
  ],
  jmespath: [
    [
      { id: 1041, items: 'Sencha, Teapot' },
      { id: 1043, items: 'Oolong, Sencha' },
    ],
    ['Teapot', 'Oolong', 'Sencha'],
    [1041, 1042],
    [
      { order: 1041, name: 'Teapot' },
      { order: 1043, name: 'Oolong' },
    ],
    [
      { id: 1041, tax: 10.95 },
      { id: 1042, tax: 6 },
      { id: 1043, tax: 10.65 },
    ],
    [
      { city: 'Nelson', orders: [1041, 1043] },
      { city: 'Dunedin', orders: [1042] },
    ],
  ],
  jsonata: [
    [
      { id: 1041, total: 73 },
      { id: 1043, total: 71 },
    ],
    ['Teapot', 'Oolong', 'Sencha', 'Sencha', 'Rooibos'],
    { Sencha: 6, Teapot: 1, Rooibos: 5, Oolong: 1 },
    ['Sunday, 2nd March 2025', 'Sunday, 9th March 2025', 'Monday, 14th April 2025'],
    ['Teapot goes to Nelson', 'Oolong goes to Nelson'],
    ['$83.95', '$46.00', '$81.65'],
  ],
};

test.each(Object.keys(EXAMPLES))('the %s examples work, with no warnings', async (language) => {
  const playground = await openPlayground();
  await playground.enter({ language });
  const results = [];
  for (const { title } of EXAMPLES[language]) {
    await playground.page.getByRole('button', { name: title, exact: true }).click();
    await playground.settled();
    expect(await playground.texts('#expression-problems li')).toEqual([]);
    results.push(await playground.result());
  }
  expect(results).toEqual(EXAMPLE_RESULTS[language]);
});

test('the result follows typing, in either editor', async () => {
  const playground = await openPlayground();
  await playground.enter({ data: '7', expression: '' });
  await playground.page.keyboard.type('@ * (1 + 2)');
  expect(await playground.result()).toBe(21);
  await playground.page.locator('#data .cm-content').pressSequentially('0');
  expect(await playground.result()).toBe(210);
});

test('the edition counts, and each language keeps its expression', async () => {
  const playground = await openPlayground();
  await playground.enter({ expression: '"kept"' });
  await playground.enter({ language: 'JMESPath', expression: '`6` * `7`' });
  expect(await playground.text('#expression-problems')).toContain('needs the edition "community"');
  await playground.enter({ edition: 'community' });
  expect(await playground.result()).toBe(42);
  await playground.enter({ language: 'json-formula' });
  expect(await playground.result()).toBe('kept');
  await playground.enter({ language: 'JMESPath' });
  expect(await playground.result()).toBe(42);
});

test.each([
  ['json-formula', '"🍋" & ) + 1', 'error', ')', 'SyntaxError'],
  ['JMESPath', 'orders[*].abs(city)', 'error', 'abs(city)', 'the string "Nelson"'],
  ['JMESPath', 'orders[?city == "Nelson"]', 'warning', '"Nelson"', 'single quotes'],
  ['JSONata', '[1, $sqrt(-1)]', 'error', '$sqrt(', 'EvaluationError'],
])('%s underlines the fault in %s', async (language, expression, severity, culprit, message) => {
  const playground = await openPlayground();
  await playground.enter({ language, expression });
  expect((await playground.texts(`#expression .cm-lintRange-${severity}`)).join('')).toBe(culprit);
  expect(await playground.text('#expression-problems')).toContain(message);
  expect(await playground.page.isDisabled('#save-result')).toBe(severity === 'error');
  await playground.enter({ expression: 'shop' });
  expect(await playground.texts('.cm-lintRange, #expression-problems li')).toEqual([]);
});

test.each([
  ['json-formula', 'stdev', 'stdev', 'stdev()'],
  ['JMESPath', 'sort_b', 'sort_by(elements: array, key: expression): array', 'sort_by()'],
  ['JSONata', '$upperc', '$uppercase(', '$uppercase()'],
  ['JMESPath', 'orders[0].pla', 'placed', 'orders[0].placed'],
])('%s completes %s', async (language, typed, shown, completed) => {
  const playground = await openPlayground();
  await playground.enter({ language, expression: '' });
  await playground.page.keyboard.type(typed);
  const choice = playground.page.locator('.cm-tooltip-autocomplete [aria-selected]');
  await expect.poll(() => choice.textContent()).toContain(shown);
  await choice.click();
  expect(await playground.editorText('expression')).toBe(completed);
});

test('a result with nothing in it comes with hints, and debug() is shown', async () => {
  const playground = await openPlayground();
  await playground.enter({ expression: 'orders[*].ctiy' });
  expect(await playground.text('#result-notes')).toContain('There is no field "ctiy"');
  await playground.enter({ expression: 'debug(taxRate) * 100' });
  expect(await playground.texts('#result-notes li')).toEqual(['debug(): 0.15']);
});

test("JSONata's undefined and its functions have no JSON, and the page says so", async () => {
  const playground = await openPlayground();
  await playground.enter({ language: 'JSONata', expression: 'absent' });
  expect(await playground.text('#result-status')).toBe('no value');
  expect(await playground.editorText('result')).toBe('');
  expect(await playground.page.isDisabled('#save-result')).toBe(true);
  await playground.enter({ expression: '$sum' });
  expect(await playground.text('#expression-problems')).toContain('has a function');
});

test('resting the pointer on a call shows its signature', async () => {
  const playground = await openPlayground();
  await playground.enter({ language: 'JMESPath', expression: 'keys(@)' });
  await playground.page.locator('#expression').getByText('keys').hover();
  expect(await playground.text('.function-help code')).toBe('keys(subject: object): string[]');
});

test('pointing at an instruction highlights its source', async () => {
  const playground = await openPlayground();
  await playground.enter({ expression: '1 + length(shop)' });
  await playground.page.getByRole('option', { name: 'length/1' }).hover();
  expect(await playground.texts('.pointed')).toEqual(['length(shop)']);
  await playground.page.hover('h1');
  expect(await playground.texts('.pointed')).toEqual([]);
});

test('the bytecode can be seen unoptimised, and its download runs', async () => {
  const playground = await openPlayground();
  await playground.enter({ expression: '2 * 3 + n' });
  expect(await playground.texts('.mnemonic')).toEqual(['Constant', 'OperateField', 'Return']);
  await playground.page.getByLabel('Optimise').uncheck();
  await playground.settled();
  expect((await playground.texts('.mnemonic')).join(' ')).toBe(
    'Constant Constant Operate Current Member Operate Return',
  );
  const bytes = await playground.download('Download the bytecode');
  expect(await playground.text('#bytecode-size')).toMatch(new RegExp(`^${bytes.length} bytes`));
  expect(load(bytes).evaluate({ n: 1 })).toBe(7);
});

test("an example's replacement of the JSON can be undone", async () => {
  const playground = await openPlayground();
  await playground.enter({ data: '{"mine": 1}' });
  await playground.page.getByRole('button', { name: 'Sort' }).click();
  expect(await playground.text('#notice')).toContain('Undo');
  await playground.page.locator('#data .cm-content').press('ControlOrMeta+Z');
  expect(await playground.editorText('data')).toBe('{"mine": 1}');
});
