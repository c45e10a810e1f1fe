// npm run docs: writes the parts of the manual that come from the source.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { generatePages } from './docs/pages.js';

for (const [path, text] of await generatePages()) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
