// Advice for an expression that is at fault because it is jq's.
import { printable } from '../values/excerpt.js';
import { withoutStrings } from './source-text.js';

const NAME = String.raw`[A-Za-z_]\w*`;
const INDEX = String.raw`\[-?\d*\]`;
/** Such as `.`, `.orders[0].id` or `.[]`. */
const PATH = new RegExp(String.raw`^\.(?:${NAME})?(?:\.${NAME}|${INDEX})*$`);

interface Habit {
  readonly sign: RegExp;
  readonly jq: string;
  /** In json-formula, JMESPath and JSONata. */
  readonly ours: readonly [string?, string?, string?];
}

const LANGUAGE_ORDER = ['json-formula', 'jmespath', 'jsonata'];
const EACH = "--each '[a, b]'";
const FILTER = "--filter 'TEST' for records, or";

const HABITS: readonly Habit[] = [
  {
    sign: /(?:^|[|(,:[{=<>+/!-]|\b(?:and|or))\s*\.(?!\d)/,
    jq: '.name and .',
    ours: ['name and @', 'name and @', 'name and $'],
  },
  {
    sign: /\bselect\s*\(/,
    jq: 'select(TEST)',
    ours: [`${FILTER} list[?TEST]`, `${FILTER} list[?TEST]`, `${FILTER} list[TEST]`],
  },
  {
    sign: /\bmap\s*\([^,()]*\)|\[\]\s*\|/,
    jq: 'map(.name) or .[] | .name',
    ours: ['list[*].name', 'list[*].name', 'list.name'],
  },
  {
    sign: /\|\s*length\b(?!\s*\()/,
    jq: 'list | length',
    ours: ['length(list)', 'length(list)', '$count(list)'],
  },
  {
    sign: /\{\s*\w+\s*[,}]/,
    jq: '{name}',
    ours: ['{name: name}', '{name: name}', '{"name": name}'],
  },
  { sign: /\s(and|or)\s/, jq: '"and" and "or"', ours: ['&& and ||', '&& and ||'] },
  { sign: /\/\//, jq: 'a // b', ours: ['notNull(a, b)', 'not_null(a, b)', 'a ?? b'] },
  { sign: /^[\w.\s]+,[\w.\s,]+$/, jq: 'a, b', ours: [EACH, EACH, EACH] },
  { sign: /\|\s*@csv\b/, jq: '@csv', ours: ['--csv', '--csv', '--csv'] },
];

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
  const column = LANGUAGE_ORDER.indexOf(language);
  const bare = withoutStrings(code);
  const advice = HABITS.filter(
    ({ sign, ours }) => ours[column] !== undefined && sign.test(bare),
  ).map(({ jq, ours }) => `For jq's ${jq}, write ${ours[column]}`);
  return advice.length > 0 ? advice.join('\n') : undefined;
}
