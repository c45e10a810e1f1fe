import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../../src/jsonata.js';
import { withOtherCases } from '../../../src/languages/jsonata/regex/case-folding.js';
import { outcome } from '../support.js';
import { patternCases } from './patterns.js';
import { budgetOf, meteredSearch, nativeSearch, runs, summary, unlessStuck } from './support.js';

const LIMITS = { work: 300_000 };
const NO_SHORTCUTS = { landmark: undefined, leadingSpan: -1 };
const NO_TIMEOUT = 0;

test(
  'the metered matcher finds what RegExp finds',
  () => {
    const counts = { matches: 0, misses: 0, stopped: 0 };
    const property = fc.property(patternCases, ({ source, flags, texts }) => {
      const regex = new RegExp(source, `${flags}g`);
      // These have runs that are long enough to be passed over natively.
      const stretched = [0, 1].map((odd) =>
        texts[odd].replace(/[^]/g, (unit, at) => unit.repeat(at % 2 === odd ? 11 : 1)),
      );
      const places = [...texts.slice(2), ...stretched].map((text, i) => [
        text,
        i % 3 === 0 ? text.length >> 1 : 0,
      ]);
      const answers = unlessStuck(() =>
        places.map((place) => summary(nativeSearch(regex)(...place))),
      );
      for (const search of [meteredSearch(regex), meteredSearch(regex, NO_SHORTCUTS)]) {
        answers?.forEach((expected, i) => {
          const found = outcome(() => summary(search(...places[i], budgetOf(LIMITS))));
          if (found?.fails) return counts.stopped++;
          counts[expected === null ? 'misses' : 'matches']++;
          if (found !== expected) expect(found, JSON.stringify(places[i])).toBe(expected);
        });
      }
    });
    fc.assert(property, runs(4000));
    expect(counts.matches).toBeGreaterThan(counts.misses / 2);
    expect(counts.stopped).toBeLessThan(counts.matches / 100);
  },
  NO_TIMEOUT,
);

test(
  'an expression finds what RegExp finds, on short texts and on long ones',
  () => {
    let compared = 0;
    const property = fc.property(patternCases, ({ source, flags, texts }) => {
      const literal = `/${source}/${flags}`;
      const program = compile(`[$contains($, ${literal}), ${literal}($).[start, match, groups]]`, {
        limits: LIMITS,
      });
      for (const text of [texts[0], texts[1], '#'.repeat(300) + texts[2]]) {
        const result = outcome(() => program.evaluate(text));
        if (result.fails === 'limit-work') continue;
        const found = unlessStuck(() => new RegExp(source, flags).exec(text));
        if (found === undefined) continue;
        const parts = found === null ? [] : [found.index, ...found];
        expect(result.filter((part) => part !== undefined)).toEqual([
          found !== null,
          ...parts.filter((part) => part !== undefined),
        ]);
        compared++;
      }
    });
    fc.assert(property, runs(600));
    expect(compared).toBeGreaterThan(1500);
  },
  NO_TIMEOUT,
);

test.each([
  [/\{(.*?)\}/g, '{a lazy run of some length} and {another one, as long}'],
  [/a(.*?)é/g, 'a lazy run up to a wide è or é or é'],
  [/(\w+)@(\w+)/g, 'no one @ home, but someone_with_a_long_name@work'],
  [/\d{1,3}px/g, '12345px'],
  [/error.*?time(out)?/g, 'time error\nerror: timeout, time'],
  [/(?<=(\d+)(\d+))$/g, '1053'],
  [/(?<=\1(a))b/g, 'ab aab'],
  [/(?:(a)|(b)|c)*/g, 'abc'],
  [/(?=(a))??\1(?!(a)b)/g, 'aab'],
  [/(a*)+?b|(a|){3}/g, 'aa'],
  [/(é)\1/gi, 'eéÉ'],
  [new RegExp('\\c{2}.+x', 'g'), '\\c \\cc x'],
])('the metered matcher agrees with RegExp on %s from every place', (regex, text) => {
  const [metered, native] = [meteredSearch(regex), nativeSearch(regex)];
  for (let from = 0; from <= text.length; from++)
    expect(summary(metered(text, from))).toBe(summary(native(text, from)));
});

// Node 20 cannot parse these, so they are not given to RegExp.
test.each([
  ['(?i:a)b', '', 'AB Ab', 3],
  ['(?-i:a)b', 'i', 'AB aB', 3],
  ['(?-i:x(?i:y){2,})*A', 'i', 'b a', 2],
  ['(?s:.)(?m:^)b.', '', 'b\nb\n\nbb', 4],
  ['(?:(?<n>a)|(?<n>b))+\\k<n>', '', 'ab abba', 3],
])('newer syntax is understood in /%s/%s', (source, flags, text, index) => {
  const regex = { source, flags, ignoreCase: flags === 'i', multiline: false };
  expect(meteredSearch(regex)(text, 0).index).toBe(index);
});

const EVERY_UNIT = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).join('');

test.each(
  String.raw`. \s \S \w \W \d [^\W] [^\Sa] \b [\0-\u00ff] [^\u0100-\u2200] [\u0370-\u03ff] ^[^] [^]$`
    .split(' ')
    .flatMap((source) => [new RegExp(source, 'g'), new RegExp(source, 'gim')]),
)('%s agrees with RegExp on every character', (regex) => {
  const placesOf = (search) => {
    const places = [];
    for (let found; (found = search((places.at(-1) ?? -1) + 1));) places.push(found.index);
    return places.join();
  };
  const [metered, native, budget] = [meteredSearch(regex), nativeSearch(regex), budgetOf()];
  expect(placesOf((from) => metered(EVERY_UNIT, from, budget))).toBe(
    placesOf((from) => native(EVERY_UNIT, from)),
  );
});

test('every letter has the other cases that RegExp gives it', () => {
  const letters = EVERY_UNIT.match(/[\p{Cased}\p{Changes_When_Casemapped}]/gu).join('');
  for (const letter of letters) {
    const unit = letter.charCodeAt(0);
    const cases = withOtherCases([[unit, unit]], budgetOf())
      .map(([first, last]) => EVERY_UNIT.slice(first, last + 1))
      .join('');
    expect(cases).toBe(letters.match(new RegExp(letter, 'gi')).join(''));
  }
});
