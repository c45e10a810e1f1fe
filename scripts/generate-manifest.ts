import { readFileSync, writeFileSync } from 'node:fs';
import { derivedFields } from './build/manifest.js';

const manifest = { ...JSON.parse(readFileSync('package.json', 'utf8')), ...derivedFields() };
writeFileSync('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
