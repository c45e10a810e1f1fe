import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stepsFor } from '../../../src/languages/jsonata/regex/bounds.js';
import { capitalOf } from '../../../src/languages/jsonata/regex/case-folding.js';
import { parsePattern } from '../../../src/languages/jsonata/regex/parser.js';
import { worstCase } from '../../../src/languages/jsonata/regex/worst-case.js';
import { patternCases } from './patterns.js';
import { budgetOf, runs } from './support.js';

const EDGES = {
  start: /(?<![^])/y,
  end: /(?![^])/y,
  lineStart: /^/my,
  lineEnd: /$/my,
  boundary: /\b/y,
  notBoundary: /\B/y,
};

/** Backtracks with no shortcuts, counting each look at the text, and gives up beyond `most`. */
function backtrack(root, text, most) {
  let steps = 0;
  const match = (node, at, groups, way, next) => {
    if (steps > most) return false;
    const inner = (part, then) => match(part, at, groups, way, then);
    switch (node.kind) {
      case 'set': {
        const unit = text.charCodeAt(way > 0 ? at : at - 1);
        steps++;
        return node.set.some(([a, b]) => a <= unit && unit <= b) && next(at + way, groups);
      }
      case 'edge':
        steps++;
        EDGES[node.edge].lastIndex = at;
        return EDGES[node.edge].test(text) && next(at, groups);
      case 'sequence':
        return (way > 0 ? node.items.toReversed() : node.items).reduce(
          (then, item) => (place, found) => match(item, place, found, way, then),
          next,
        )(at, groups);
      case 'choice':
        return node.branches.some((branch) => inner(branch, next));
      case 'group':
        return inner(node.body, (end, found) => {
          const taken = text.slice(Math.min(at, end), Math.max(at, end));
          return next(end, { ...found, [node.index]: taken });
        });
      case 'look': {
        let inside;
        match(node.body, at, groups, node.isBehind ? -1 : 1, (_, found) => !!(inside = found));
        return (inside === undefined) === node.isNegative && next(at, inside ?? groups);
      }
      case 'reference': {
        const taken = groups[node.index] ?? '';
        const from = way > 0 ? at : at - taken.length;
        const fold = node.ignoresCase ? capitalOf : (unit) => unit;
        for (let i = 0; i < taken.length; i++, steps++)
          if (fold(taken.charCodeAt(i)) !== fold(text.charCodeAt(from + i))) return false;
        return next(at + way * taken.length, groups);
      }
      case 'repeat': {
        const turn = (count, place, found) => {
          const fresh = { ...found };
          for (let i = node.groups[0]; i < node.groups[1]; i++) delete fresh[i];
          const again = () =>
            match(node.body, place, fresh, way, (end, after) =>
              end === place && count >= node.min ? false : turn(count + 1, end, after),
            );
          if (count < node.min) return again();
          if (count === node.max) return next(place, found);
          return node.isGreedy ? again() || next(place, found) : next(place, found) || again();
        };
        return turn(0, at, groups);
      }
    }
  };
  let end;
  for (let start = 0; start <= text.length && end === undefined; start++)
    match(root, start, {}, 1, (place) => ((end = place), true));
  return { steps, end };
}

const worstOf = (regex) => worstCase(parsePattern(regex, budgetOf()).root, budgetOf());

test('no search takes more steps than were proved', () => {
  let proved = 0;
  const property = fc.property(patternCases, ({ source, flags, texts, alphabet }) => {
    // An end that seldom matches makes the search try everything.
    for (const regex of [source, `^(?:${source})#`].map((each) => new RegExp(each, flags))) {
      const { root } = parsePattern(regex, budgetOf());
      const worst = worstCase(root, budgetOf());
      if (worst === undefined || stepsFor(worst.steps, 100) > 200_000) continue;
      proved++;
      for (const part of [alphabet[0], alphabet[1], texts[0].slice(0, 2), texts[1].slice(0, 3)]) {
        const text = texts[2].slice(0, 2) + part.repeat(100).slice(0, 100);
        const bound = stepsFor(worst.steps, text.length);
        const { steps, end } = backtrack(root, text, bound);
        const place = `${regex} on ${JSON.stringify(text)}`;
        expect(steps, place).toBeLessThanOrEqual(bound);
        expect(steps, place).toBeLessThanOrEqual(worst.stepsPerPlace * ((end ?? text.length) + 1));
      }
    }
  });
  fc.assert(property, runs(1000));
  expect(proved).toBeGreaterThan(1000);
}, 0);

test.each([
  [1, /needle/],
  [1, /\d+/],
  [1, /\d{4}-\d\d-\d\d/],
  [1, /(?:\d\d,)+/],
  [1, /(.)\1/],
  [1, /(?<!\\)"/],
  [1, /^\S+\s+\S+$/],
  [1, /^[a-z0-9]+(?:-[a-z0-9]+)*$/],
  [1, /^"(?:[^"\\]|\\.)*"$/],
  [1, /^(?=.*\d)(?=.*[a-z]).{8,}$/],
  [1, /\b(\w+)\b/],
  [2, /[a-z]+\b/],
  [2, /\w+\b!/],
  [2, /\s+$/],
  [2, /error.*timeout/],
  [2, /^[^\s@]+@[^\s@]+\.[^\s@]+$/],
  [2, /^(?:[a-z]+\.)+[a-z]{2,}$/],
  [2, /(?=\d+)x/],
  [3, /.*a.*b/],
  [undefined, /^(a+)+$/],
  [undefined, /(a|a)*b/],
  [undefined, /(a|ab|b)*c/],
  [undefined, /(?:a|A)*b/i],
  [undefined, /(a*)*b/],
  [undefined, /^(\w+\s?)*$/],
  [undefined, /(?:a(?:$|))*b/m],
  [undefined, /(?:a(?:\b|\b))*b/],
  [undefined, /(?:a(?=a|a)?)*b/],
  [undefined, /(?<=(a+)+)b/],
  [undefined, /(?:(?:a{16}){16}){1000}/],
])('the proved degree is %s for %s', (degree, regex) => {
  const worst = worstOf(regex);
  expect(worst && worst.steps.length - 1).toBe(degree);
});

test.each([
  [/^(?:a|a){12}#/, 'a'],
  [/^(?:a|[bc]|[ab]){12}#/, 'a'],
  [/^(?:a?){12}#/, 'a'],
  [/^a(?:\B|\B){12}#/, 'a'],
  [/aaaaaaaaaaaaaaaaaaaa#/, 'a'],
  [/abababababababababab#/, 'ab'],
  [/a*a*a*#/, 'a'],
  [/(?:ab)*(?:ab)*#/, 'ab'],
  [/(?=a+)#/, 'a'],
  [/(a+)\1#/, 'a'],
  [/(?:a*b|a)+/, 'a'],
])('the proof for %s holds on its worst text', (regex, part) => {
  const text = part.repeat(60).slice(0, 60);
  const bound = stepsFor(worstOf(regex).steps, text.length);
  const { steps } = backtrack(parsePattern(regex, budgetOf()).root, text, bound);
  expect(steps).toBeGreaterThan(500);
  expect(steps).toBeLessThanOrEqual(bound);
});
