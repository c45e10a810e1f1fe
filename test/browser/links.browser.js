import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ADDRESS, openPlayground } from './support.js';

const STATE = {
  language: 'jmespath',
  edition: 'community',
  optimize: true,
  expression: 'n * n',
  data: '{"n": 3}',
};
const fragmentOf = (state) => `#1.${deflateSync(JSON.stringify(state)).toString('base64url')}`;
const stateOf = (link) => JSON.parse(inflateSync(Buffer.from(link.split('#1.')[1], 'base64url')));

test('a copied link brings back everything', async () => {
  const first = await openPlayground();
  await first.enter({
    language: 'JMESPath',
    edition: 'community',
    data: '{"a": "é🍋 #&%"}',
    expression: 'upper(a)',
  });
  await first.page.getByLabel('Optimise').uncheck();
  const second = await openPlayground({ address: await first.copyLink() });
  expect(await second.result()).toBe('É🍋 #&%');
  expect(await second.page.getByRole('radio', { name: 'JMESPath' }).isChecked()).toBe(true);
  expect(await second.page.getByLabel('Optimise').isChecked()).toBe(false);
});

test('a reload keeps the work', async () => {
  const playground = await openPlayground();
  await playground.enter({ expression: '6 * 7' });
  await expect.poll(() => stateOf(playground.page.url()).expression).toBe('6 * 7');
  await playground.page.reload();
  expect(await playground.result()).toBe(42);
});

test('data that is too large is left out of the link, and both ends are told', async () => {
  const noise = Array.from({ length: 4000 }, (_, i) =>
    createHash('sha1').update(`${i}`).digest('hex'),
  );
  const first = await openPlayground();
  await first.enter({ expression: 'length(@)', data: JSON.stringify(noise) });
  const address = await first.copyLink();
  expect(await first.text('#notice')).toContain('too large');
  const second = await openPlayground({ address });
  expect(await second.text('#notice')).toContain('too large');
  expect(await second.editorText('expression')).toBe('length(@)');
});

test.each([
  ['is cut short', fragmentOf(STATE).slice(0, -3)],
  ['is not base64', '#1.%%%'],
  ['is of another kind', '#section'],
  ['holds no object', fragmentOf(null)],
  ['names no language of ours', fragmentOf({ ...STATE, language: 'constructor' })],
  ['names no edition of ours', fragmentOf({ ...STATE, edition: '9' })],
  ['has a number for text', fragmentOf({ ...STATE, data: 1 })],
  ['inflates without end', fragmentOf({ ...STATE, data: ' '.repeat(50_000_000) })],
])('a link that %s opens the first example, and says why', async (_, fragment) => {
  const playground = await openPlayground({ address: ADDRESS + fragment });
  expect(await playground.text('#notice')).toContain('damaged');
  expect(await playground.result()).toHaveLength(2);
});

test('on an open page a good link takes over, and a bad one changes nothing', async () => {
  const playground = await openPlayground();
  await playground.page.goto(ADDRESS + fragmentOf(STATE));
  await expect.poll(() => playground.result()).toBe(9);
  await playground.page.goto(`${ADDRESS}#1.broken`);
  await expect.poll(() => playground.text('#notice')).toContain('damaged');
  expect(await playground.result()).toBe(9);
});
