import { expect, test } from 'vitest';
import { generatePages } from '../../scripts/docs/pages.js';
import { read } from './pages.js';

test.each([...(await generatePages())])('%s is as `npm run docs` writes it', (path, text) => {
  expect(read(path)).toBe(text);
});
