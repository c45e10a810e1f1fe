import type { ReadOptions } from '../options.js';

/** The keys that lead to the array of items, or undefined if documents are the records. */
export function itemsPath(items: ReadOptions['items']): readonly string[] | undefined {
  if (items === undefined || items === false) return undefined;
  if (items === true || items === '') return [];
  return typeof items === 'string' ? items.split('.') : items;
}
