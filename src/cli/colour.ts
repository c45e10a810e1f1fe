import { endOfString } from '../values/exact-json.js';

const KEY = '34;1';
const STRING = '32';
const NULL = '90';
const OTHER_SCALAR = '33';

const SCALAR_START = /"|[\w.+-]+/g;
const COLON_FOLLOWS = /\s*:/y;

/** Colours valid JSON text, and leaves its layout and spelling alone. */
export function colour(json: string): string {
  let painted = '';
  let end = 0;
  for (let match; (match = SCALAR_START.exec(json)) !== null;) {
    let style = match[0] === 'null' ? NULL : OTHER_SCALAR;
    if (match[0] === '"') {
      COLON_FOLLOWS.lastIndex = SCALAR_START.lastIndex = endOfString(json, match.index);
      style = COLON_FOLLOWS.test(json) ? KEY : STRING;
    }
    painted += json.slice(end, match.index);
    end = SCALAR_START.lastIndex;
    painted += `\x1b[${style}m${json.slice(match.index, end)}\x1b[0m`;
  }
  return painted + json.slice(end);
}
