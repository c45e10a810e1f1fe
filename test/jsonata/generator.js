// Random JSONata expressions and documents, from a few names so that paths often match.
// They keep clear of the table of differences in docs/jsonata.md.
import { seeded } from './pictures/support.js';

const NAMES = ['a', 'b', 'c'];
const SCALARS = [0, 1, 2, 3, -1, 2.5, 'a', 'b', 'x y', '', '12', true, false, null];
const OPERATORS = '+ - * / % & & = = != < <= > >= in and or'.split(' ');
const OF_ONE =
  `count sum max min average string number boolean not exists length uppercase trim keys
  spread merge reverse sort distinct type abs floor round join zip`.split(/\s+/);
const OF_TWO = 'append lookup substring substringBefore contains split pad join zip'.split(' ');

export function generator(seed) {
  const { below, pick } = seeded(seed);
  const several = (least, most, make) =>
    Array.from({ length: least + below(most - least + 1) }, make);

  const record = (depth) =>
    Object.fromEntries(NAMES.filter(() => below(5) > 0).map((name) => [name, value(depth - 1)]));
  function value(depth) {
    if (depth <= 0) return pick(SCALARS);
    return pick([
      () => pick(SCALARS),
      () => record(depth),
      () => record(depth),
      () => several(0, 3, () => record(depth)),
      () => several(0, 3, () => record(depth)),
      () => several(0, 3, () => below(4)),
      () => several(0, 3, () => value(depth - 1)),
    ])();
  }

  const name = () => pick(NAMES);
  const variable = () => pick(['$x', '$y', '$v', '$i']);
  const leaf = () =>
    pick([name, name, name, variable, () => '$', () => JSON.stringify(pick(SCALARS))])();
  const pairs = (depth) =>
    pick([
      () => `{"a": ${any(depth)}, "b": ${any(depth)}}`,
      () => `{${pick([name(), `$string(${any(depth)})`, '$type($)'])}: ${any(depth)}}`,
    ])();
  // The package tries a predicate on a missing value too, and so this one must reject that.
  const guarded = (depth) => `$exists($) ? ${pick([any(depth), any(depth), '[0, 1]'])}`;
  const equality = () => `${name()} ${pick(['=', '!='])} ${leaf()}`;
  const predicate = (depth) => `[${pick([() => below(3) - 1, equality, () => guarded(depth)])()}]`;

  function step(depth, isFirst) {
    const start = pick([
      name,
      name,
      name,
      name,
      name,
      name,
      () => pick(['*', '**', '$', isFirst ? '$$' : '%', variable()]),
      () => `(${any(depth)})`,
      () => (isFirst ? name() : `[${several(1, 2, () => any(depth)).join(', ')}]`),
      () => pairs(depth),
      () => `$${pick(OF_ONE)}(${any(depth)})`,
    ])();
    const binding = /^[abc]$/.test(start) && below(8) === 0 ? pick(['#$i', '@$v', '@$v#$i']) : '';
    return start + binding + (below(4) === 0 ? predicate(depth) : '');
  }

  function path(depth) {
    const steps = several(1, 3, (_, i) => step(depth, i === 0)).join('.');
    const binds = /[@#%]/.test(steps);
    return pick([
      () => steps,
      () => steps,
      () => steps,
      () => steps,
      () => steps,
      () => (binds ? steps : `${steps}[]`),
      () =>
        `(${steps}^(${pick(['', '>'])}${pick([name(), '$', `$count(${name()})`])})${pick(['', '.a', '[0]'])})`,
      () => `(${steps}${binds ? `{$string($i): ${any(depth)}}` : pairs(depth)})`,
    ])();
  }

  function any(depth) {
    if (depth <= 0) return leaf();
    const inner = () => any(depth - 1 - below(2));
    return pick([
      leaf,
      () => path(depth - 1),
      () => path(depth - 1),
      () => path(depth - 1),
      () => path(depth - 2),
      () => `((${inner()}) ${pick(OPERATORS)} ${inner()})`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
      () => `(${inner()} ${pick(['?:', '??'])} ${inner()})`,
      () => `[${several(0, 3, () => (below(8) === 0 ? `0..${below(3)}` : inner())).join(', ')}]`,
      () => pairs(depth - 1),
      () => `$${pick(OF_ONE)}(${inner()})`,
      () => `$${pick(OF_TWO)}(${inner()}, ${inner()})`,
      () => `(${inner()} ~> $${pick(OF_ONE)}${pick(['', '()'])})`,
      () => `(${variable()} := ${inner()}; ${variable()} := ${inner()}; ${inner()})`,
      () =>
        `$${pick(['map', 'filter', 'each', 'sift'])}(${inner()}, function($v, $i) {${inner()}})`,
      () => `$reduce(${inner()}, function($x, $v) {${inner()}}${pick(['', ', 1'])})`,
      () =>
        `($f := function($v) {($r := ${inner()}; $r)}; $x := ${inner()}; ${pick(['$f($x)', '$map($x, $f)', 'a.$f($)'])})`,
    ])();
  }

  return {
    expression: () => any(1 + below(3)),
    document: () => (below(5) === 0 ? several(0, 3, () => record(3)) : record(4)),
  };
}
