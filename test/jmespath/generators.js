// Seeded documents, and expressions that mostly find something in them. They keep clear of the
// packages' faults that docs/jmespath.md lists, such as sorting numbers as text.

export function seededRandom(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (choices) => choices[below(choices.length)] };
}

const NAMES = ['a', 'b', 'c'];

export function randomDocument(random, depth = 5) {
  const child = () => randomDocument(random, depth - 1);
  const roll = depth === 0 ? 9 : random.below(depth > 3 ? 8 : 11);
  if (roll < 4) return Object.fromEntries(NAMES.map((name) => [name, child()]));
  if (roll < 8) return Array.from({ length: 1 + random.below(3) }, child);
  return random.pick([0, 1, 2, -3.5, 'a', 'b c', '', true, false, null, [], {}]);
}

/** `extras` are further forms of expression, each made from a function that gives an operand. */
export function randomExpression(random, extras = []) {
  const { below, pick } = random;
  const name = () => pick(NAMES);

  function suffix(inner) {
    return pick([
      () => `.${name()}`,
      () => `.${name()}`,
      () => `.${name()}`,
      () => pick(['[0]', '[-1]', '[1]']),
      () => pick(['[*]', '.*', '[]']),
      () => pick(['[*]', '.*', '[]']),
      () => pick(['[1:]', '[:2]', '[::-1]']),
      () => `[?${inner()}]`,
      () => pick([`.[${inner()}]`, `.{a: ${inner()}, b: @}`, '.to_array(@)', '.type(@)']),
    ])();
  }

  function expression(depth) {
    const inner = () => (depth === 0 ? pick([...NAMES, '@']) : expression(depth - 1));
    const suffixes = (most) =>
      Array.from({ length: below(most + 1) }, () => suffix(inner)).join('');
    const path = () => pick([name(), name(), '@', '*', '[*]', '[]', '[0]', '[?a]']) + suffixes(4);
    return pick([
      path,
      path,
      path,
      () => `!${path()}`,
      () => `(${inner()})${suffixes(2)}`,
      () => `${inner()} ${pick(['|', '||', '&&', '==', '!='])} ${inner()}`,
      () => `(length(type(${inner()})) ${pick(['<', '<=', '>', '>='])} \`5\`)`,
      () => pick(['`1`', "'a'", '`null`', '`[1, {"a": 2}]`', `[${inner()}, ${inner()}]`]),
      () => `${pick(['length', 'keys', 'values', 'reverse', 'to_string', 'type'])}(${inner()})`,
      () => `${pick(['sum', 'max', 'min'])}(map(&length(to_string(@)), to_array(${inner()})))`,
      () => `${pick(['sort_by', 'max_by', 'min_by'])}([[${inner()}], [@]], &length(to_string(@)))`,
      () => `sort(map(&type(@), to_array(${inner()})))`,
      () => `not_null(${inner()}, ${inner()})`,
      ...extras.map((form) => () => form(inner, pick)),
    ])();
  }

  // jmespath.js misreads an argument, or parentheses, in which more follows a leading @.
  return expression(below(3)).replace(/(\(|, )@(?![),\]}])|(?<!\w)(\()@/g, '$1$2a');
}

/** What the community edition adds, and the ordering of any two values, which jmespath.js coerces. */
export const COMMUNITY_FORMS = [
  (inner, pick) => `${inner()} ${pick(['<', '<=', '>', '>='])} ${inner()}`,
  (inner) => `let $v = ${inner()} in [*].[$v, ${inner()}]`,
  (inner) => `${inner()} ? (${inner()}) : ${inner()}`,
  (inner) => `[$.a, ${inner()}]`,
  (inner, pick) => `length(type(${inner()})) ${pick(['+', '-', '*', '/', '//', '%'])} \`4\``,
  (inner, pick) => `to_string(${inner()})${pick(['[1:-1]', '[::-2]', '[:3].length(@)'])}`,
  (inner, pick) => `${pick(['upper', 'lower', 'trim'])}(to_string(${inner()}))`,
  (inner, pick) =>
    `${pick(['split', 'find_first', 'find_last', 'trim'])}(to_string(${inner()}), '"')`,
  (inner) => `zip(to_array(${inner()}), to_array(${inner()}))`,
  (inner) => `group_by(to_array(${inner()})[*], &type(@))`,
  (inner) => `from_items(items(${inner()}))`,
];
