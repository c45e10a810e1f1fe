import { bundleSizes } from './package/sizes.js';

console.table(await bundleSizes());
