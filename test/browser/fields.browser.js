import { expect, test } from 'vitest';
import { openPlayground } from './support.js';

test('the fields that a program reads are shown, in each language', async () => {
  const playground = await openPlayground();
  for (const [language, expression, shown] of [
    ['json-formula', 'total > 9 && customer.city == "Oslo"', 'Reads total, customer.city'],
    ['json-formula', 'keys(@)', 'Reads the whole input'],
    ['json-formula', '1 + 1', 'Reads no field'],
    ['jmespath', 'orders[?paid].id', 'Reads orders.paid, orders.id'],
    ['jsonata', '$sum(orders.lines.price)', 'Reads orders.lines.price'],
  ]) {
    await playground.enter({ language, expression });
    expect(await playground.text('#fields')).toBe(shown);
  }
});

test('odd names are quoted and stay text, and a long list is cut short', async () => {
  const playground = await openPlayground();
  await playground.enter({ expression: "'<img src=x>'.'a.b'.'é'" });
  expect(await playground.texts('#fields code')).toEqual(['"<img src=x>"."a.b".é']);
  expect(await playground.page.locator('#fields img').count()).toBe(0);

  const names = Array.from({ length: 50 }, (_, i) => `field${100 + i}`);
  await playground.enter({ expression: names.join(' + ') });
  expect(await playground.text('#fields')).toBe(
    `Reads ${names.slice(0, 20).join(', ')} and 30 more`,
  );
});
