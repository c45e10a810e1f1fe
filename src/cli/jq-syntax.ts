// Advice for an expression that does not compile because it is jq's.
import { printable } from '../values/excerpt.js';

const NAME = String.raw`[A-Za-z_]\w*`;
const INDEX = String.raw`\[-?\d*\]`;
/** Such as `.`, `.orders[0].id` or `.[]`. */
const PATH = new RegExp(String.raw`^\.(?:${NAME})?(?:\.${NAME}|${INDEX})*$`);
/** A dot with nothing before it to take a field from. */
const LEADING_DOT = /(?:^|[|(,:[{=<>+/!-]|\b(?:and|or))\s*\.(?!\d)/;

export function adviceOnJq(source: string, language: string): string | undefined {
  const isJsonata = language === 'jsonata';
  const code = source.trim();
  const whole = isJsonata ? '$' : '@';
  if (PATH.test(code)) {
    const path = code.slice(1).replaceAll('[]', isJsonata ? '' : '[*]');
    const ours = isJsonata && !/^\w/.test(path) ? `$${path}` : path || whole;
    const each = code.includes('[]') ? '--each ' : '';
    return `That is jq's syntax. Here, write: ${each}${printable(`'${ours}'`)}`;
  }
  const advice = [];
  if (LEADING_DOT.test(code))
    advice.push(`A leading dot is jq's syntax. Here, .name is name, and . alone is ${whole}`);
  if (/\bselect\s*\(/.test(code)) {
    const elements = isJsonata ? 'list[TEST]' : 'list[?TEST]';
    advice.push(`For jq's select(TEST), use --filter 'TEST' on records, or ${elements} on arrays`);
  }
  if (/[{,]\s*\w+\s*(,\s*\w+\s*)*\}/.test(code) && /\{\s*\w+\s*[,}]/.test(code))
    advice.push(`For jq's {name}, write ${isJsonata ? '{"name": name}' : '{name: name}'}`);
  if (/\|\s*@[ct]sv\b/.test(code)) advice.push("For jq's @csv, use --csv");
  if (isJsonata && /\|\s*length\b/.test(code))
    advice.push("For jq's list | length, write $count(list)");
  return advice.length > 0 ? advice.join('\n') : undefined;
}
