// Calls of every function and operator, made from the records. Arguments are the fields a, b, c…
import { JMESPATH } from '../../../src/languages/jmespath/language.js';
import { JSON_FORMULA } from '../../../src/languages/json-formula/language.js';
import { ELEMENTWISE } from '../../../src/languages/json-formula/editions/elementwise.js';
import { createLanguage } from '../../../src/languages/jsonata/language.js';

const LONG = ['size', 'text', 'nearly', 'prose', 'digits', 'stars'];
const STRINGS = ['letter', 'empty', 'unit', 'date', 'picture', ...LONG.slice(1)];
const NUMBER_LISTS = ['numbers', 'fractions', 'integers'];
const LISTS = [...NUMBER_LISTS, 'words', 'same', 'rows', 'pairs'];
const ANY = ['one', 'letter', 'text', 'prose', 'digits', ...LISTS, 'wide', 'indexed'];

/** The names of the samples for each type. */
const SAMPLES = {
  boolean: ['yes'],
  integer: ['one', 'size'],
  number: ['one', 'size'],
  numeric: ['one', 'size'],
  string: STRINGS,
  array: LISTS,
  object: ['wide', 'indexed'],
  'number[]': NUMBER_LISTS,
  'numeric[]': NUMBER_LISTS,
  'string[]': ['words', 'same'],
  'object[]': ['rows'],
  any: ANY,
  json: ANY,
  null: [],
  field: [],
};

const REFERENCES = ['&@', '&n', '&w'];
const LAMBDAS = ['function($x){$x}', 'function($x,$y){$x>$y}', 'function($x){$x=1}', '/a/', '/ +/'];

const operators = (symbols) => symbols.split(' ').map((symbol) => `a ${symbol} b`);
const NAVIGATION = ['a[]', 'a[*].tags[]', 'a[::-1]', 'a.*', 'a[?n > `5`].w', '!a', 'a[*].{x: n}'];

// prettier-ignore
const JSONATA_FORMS = [
  ...operators('= != < & in and or ?? ?:'), '[1..a]', '[a, b]', 'a.*', 'a.**', 'a.n', 'a.tags', 'a[]', 'a[n > 5].w',
  'a[-1]', 'a[[0..b]]', 'a^(n)', 'a^(>w, n)', 'a^($)', 'a{w: n}', 'a{"k": n}', 'a.{w: n}', 'a.[n]', 'a.n.%.w',
  'a#$i.{"i": $i}', 'a@$r.$r.n', 'a#$i^(n).$i', 'a#$i[n > 5]{w: $i}', 'a ~> |$|{"x": 1}, "n"|',
  'a.($x := n; function(){$x})()', 'a ~> $map($string(?))', 'a ~> ($reverse ~> $count)',
  '[a].n', 'a.[n].$', 'a.(tags).$', 'a.tags[0].($ + 1)', 'a[$$.b]', '[[a][0]]', 'a.{"k": $}', 'a ~> /a/ ? 1 : 2', '($f := $count; a ~> $f())',
  '$reduce(a, function($all, $x){$append([$x], $all[0])}, [])',
  '$reduce(a, function($all, $x){$append($all, $x)}, [])', '$reduce(a, function($all, $x){$merge([$all, {$x: 1}])}, {})',
];

const FORMULA_FORMS = [...operators('== < + & ~'), '-a', ...NAVIGATION];

const seen = new Set();

export const DIALECTS = [
  [JSON_FORMULA, '1.1', REFERENCES, FORMULA_FORMS],
  [JSON_FORMULA, '2.0', REFERENCES, operators('& ~')],
  [JMESPATH, 'original', REFERENCES, [...operators('== <'), ...NAVIGATION]],
  [JMESPATH, 'community', REFERENCES, ['a[1:]', 'a[::2]', 'let $x = a in b[*].[$x[0]]']],
  [createLanguage(), '2', LAMBDAS, JSONATA_FORMS],
].map(([language, edition, references, forms]) => {
  const jobs = forms.map((source) => [source, usesOf(source)]);
  for (const record of language.library(edition, {}).edition.builtins.values()) {
    if (record.name.startsWith('%')) continue;
    if (!seen.has(record)) jobs.push([record.name, callsOf(record, references)]);
    if (edition === '2.0' && ELEMENTWISE.has(record.name))
      jobs.push([`${record.name}, element by element`, callsOf(record, references, withArrays)]);
    seen.add(record);
  }
  return { language: language.name, edition, jobs };
});

/** Each element is a call, which pays for its other arguments again. So those stay short. */
function withArrays(samples) {
  return [...samples.filter((sample) => !LONG.includes(sample)), 'fractions', 'words'];
}

function product(choices) {
  return choices.reduce(
    (rows, options) => rows.flatMap((row) => options.map((o) => [...row, o])),
    [[]],
  );
}

function usesOf(source) {
  const second = /\bb\b/.test(source) ? [[...ANY, 'size']] : [];
  return product([[...ANY, 'size'], ...second]).map((samples) => ({ source, samples }));
}

function callsOf({ name, parameters }, references, adapt = (samples) => samples) {
  const choices = parameters.flatMap((notation) => {
    const options = notation
      .split(': ')[1]
      .split('|')
      .flatMap((type) => (/^(expression|function)$/.test(type) ? references : SAMPLES[type]));
    if (options.includes(undefined)) throw new Error(`No samples for ${notation} of ${name}`);
    const all = [...new Set(adapt(options))];
    return notation.startsWith('...') ? [all, all] : [all];
  });
  const least = parameters.filter((notation) => !notation.includes('?:')).length;
  const calls = [];
  for (let count = least; count <= Math.min(choices.length, 4); count++) {
    for (const samples of product(choices.slice(0, count))) {
      const args = samples.map((sample, i) => (references.includes(sample) ? sample : 'abcd'[i]));
      calls.push({ source: `${name}(${args.join(', ')})`, samples });
    }
  }
  return calls;
}
