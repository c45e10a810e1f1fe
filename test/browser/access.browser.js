import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { openPlayground } from './support.js';

test('Tab reaches every control in order, and no editor traps it', async () => {
  const { page } = await openPlayground();
  const names = [];
  while (names.at(-1) !== 'Instructions' && names.length < 40) {
    await page.keyboard.press('Tab');
    names.push(
      await page.evaluate(() => {
        const { ariaLabel, id, textContent } = document.activeElement;
        return ariaLabel || id || textContent;
      }),
    );
  }
  expect(names).toEqual([
    ...['json-formula', 'edition', 'share', 'Expression'],
    ...['Filter and total', 'Sort', 'Text', 'Dates', 'Array arithmetic', 'Reduce'],
    ...['Copy the result', 'Download the result', 'Result', 'open', 'JSON'],
    ...['optimize', 'Download the bytecode', 'Instructions'],
  ]);
});

test('the arrow keys choose a language, and step through the instructions', async () => {
  const playground = await openPlayground();
  await playground.page.keyboard.press('Tab');
  await playground.page.keyboard.press('ArrowRight');
  await playground.enter({ expression: "[shop, 'b']" });
  expect(await playground.result()).toEqual(['Leaf & Kettle', 'b']);
  await playground.page.getByRole('listbox').focus();
  const pointed = new Set();
  for (let i = 0; i < 12; i++) {
    pointed.add((await playground.texts('.pointed')).join(''));
    await playground.page.keyboard.press('ArrowDown');
  }
  expect([...pointed]).toEqual(expect.arrayContaining(['shop', "'b'"]));
});

test.each([320, 375, 860, 1280])('nothing sticks out at a width of %i', async (width) => {
  const playground = await openPlayground({ width });
  const long = 'x'.repeat(300);
  await playground.enter({
    language: 'JMESPath',
    data: `{"a": "${long}"}`,
    expression: `[a, a == "${long}"]`,
  });
  expect(await playground.page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
});

test.each(['light', 'dark'])('every colour of text can be read in %s', async (colorScheme) => {
  const { page } = await openPlayground({ colorScheme });
  const luminanceOf = async (name) => {
    const hex = await page.evaluate(
      (property) => getComputedStyle(document.body).getPropertyValue(property),
      `--${name}`,
    );
    const [red, green, blue] = hex
      .match(hex.length > 4 ? /\w\w/g : /\w/g)
      .map((digits) => parseInt(digits.padEnd(2, digits), 16) / 255)
      .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  expect((await luminanceOf('pane')) > 0.5).toBe(colorScheme === 'light');
  for (const pair of [
    ...['text', 'muted', 'string', 'literal', 'name', 'function', 'operator'].map((name) => [
      name,
      'pane',
    ]),
    ...['accent', 'error', 'warning'].map((name) => [name, `${name}-wash`]),
    ['on-accent', 'accent'],
    ['text', 'pointed'],
  ]) {
    const [darker, lighter] = (await Promise.all(pair.map(luminanceOf))).sort((a, b) => a - b);
    expect((lighter + 0.05) / (darker + 0.05), pair.join(' on ')).toBeGreaterThanOrEqual(4.5);
  }
});

test('the development server gives the same page, on loopback', async () => {
  const server = spawn(process.execPath, [
    '--import',
    'tsx',
    'scripts/playground.ts',
    'serve',
    '0',
  ]);
  onTestFinished(() => server.kill());
  const [greeting] = await once(server.stdout, 'data');
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(greeting);
  expect(await (await openPlayground({ address })).result()).toHaveLength(2);
});
