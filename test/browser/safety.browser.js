import { expect, test } from 'vitest';
import { openPlayground } from './support.js';

const BACKTRACKING = `$contains("${'a'.repeat(60)}!", /^(a+)+$/)`;

test("the engine's limits stop a runaway", async () => {
  const playground = await openPlayground();
  await playground.enter({ expression: Array(60).fill('[@, @]').join(' | ') });
  expect(await playground.text('#expression-problems')).toContain('LimitError');
});

test('a backtracking search is stopped, and the page works meanwhile', async () => {
  const playground = await openPlayground();
  await playground.enter({ language: 'JSONata' });
  await playground.paste('expression', BACKTRACKING);
  await expect.poll(() => playground.text('#result-status')).toBe('running…');
  await playground.page.getByRole('listbox').hover();
  await playground.settled();
  expect(await playground.text('#expression-problems')).toContain('LimitError');
});

test('a worker that outlasts its deadline is replaced', async () => {
  const playground = await openPlayground();
  await playground.enter({ language: 'JSONata' });
  // The engine's limits would come first, so the page's five seconds are made to pass at once.
  await playground.page.evaluate(() => {
    const { setTimeout } = globalThis;
    globalThis.restoreTimers = () => (globalThis.setTimeout = setTimeout);
    globalThis.setTimeout = (action, delay) => setTimeout(action, delay === 5000 ? 50 : delay);
  });
  await playground.enter({ expression: BACKTRACKING });
  expect(await playground.text('#expression-problems')).toContain('still running after 5 seconds');
  await playground.page.evaluate(() => void globalThis.restoreTimers());
  await playground.enter({ expression: 'shop' });
  expect(await playground.result()).toBe('Leaf & Kettle');
});

test('an edit takes the place of a runaway', async () => {
  const playground = await openPlayground();
  await playground.enter({ language: 'JSONata' });
  await playground.paste('expression', BACKTRACKING);
  await expect.poll(() => playground.text('#instructions')).toContain('aaaa');
  await playground.enter({ expression: 'shop' });
  expect(await playground.result()).toBe('Leaf & Kettle');
  expect(await playground.texts('#expression-problems li')).toEqual([]);
});

test("users' text stays text, wherever it is shown", async () => {
  const markup = '<b id=x><img src=x>';
  const playground = await openPlayground();
  const data = JSON.stringify({ text: markup });
  for (const [expression, place] of [
    ['text', '#result'],
    [`"${markup}"`, '#instructions'],
    [`'${markup}'`, '#result-notes'],
    ['debug(text)', '#result-notes'],
    [`text == '${markup}'`, '#expression-problems'],
    ['abs(text)', '#expression-problems'],
  ]) {
    await playground.enter({ data, expression });
    expect(await playground.text(place)).toContain(markup);
    expect(await playground.page.locator('#x').count()).toBe(0);
  }
  await playground.openFile(Buffer.from([0xff]), markup);
  await expect.poll(() => playground.text('#notice')).toContain(markup);
});

test('the policy forbids eval in the worker, as on the page', async () => {
  const { page } = await openPlayground();
  const policy = await page.getAttribute('meta[http-equiv=Content-Security-Policy]', 'content');
  expect(policy).toContain("default-src 'none'; script-src 'self';");
  expect(policy).not.toContain('unsafe-eval');
  // The debugger's own call is exempt from the policy, so the attempt waits for a later task.
  const attempt = () =>
    new Promise((resolve) => setTimeout(resolve))
      .then(() => (async () => {}).constructor('return 1'))
      .then(
        () => 'allowed',
        ({ name }) => name,
      );
  expect(await page.workers()[0].evaluate(attempt)).toBe('EvalError');
});
