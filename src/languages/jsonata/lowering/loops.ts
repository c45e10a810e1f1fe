// $map, $filter and $reduce with a function written in place become loops, with no call for each item.
import {
  call,
  constant,
  CURRENT,
  extend,
  MISSING,
  type Local,
  type Node,
} from '../../../compiler/tree.js';
import type { Span } from '../../../values/excerpt.js';
import { ARRAY, OBJECT } from '../../../values/types.js';
import { accumulateInPlace } from './accumulation.js';
import { lowerTest } from './conditions.js';
import { possibleTypes } from './inference.js';
import { choose, elementOf, enter, keepItems, load, mapItems, pass, withLocal } from './nodes.js';
import { VISIT_WORK } from './scopes.js';
import { childrenOf, type Expression, type Syntax } from './syntax.js';
import { usesContext, type Translator } from './translator.js';

const POSITION: Node = { kind: 'position' };

/** Gives the code for one turn, in which the lambda's parameters have these values. */
type Turn = (values: (() => Node)[], lower: (body: Expression) => Node) => Node;

export function inlineLoop(
  t: Translator,
  name: string,
  piped: Node | undefined,
  args: readonly Expression[],
  span: Span,
): Node | undefined {
  const [lambda, initial, extra] = piped ? args : args.slice(1);
  if (lambda?.kind !== 'lambda' || lambda.signature !== '' || extra !== undefined) return undefined;
  const suits =
    name === '$reduce'
      ? lambda.parameters.length >= 2
      : (name === '$map' || name === '$filter') && initial === undefined;
  if (!suits) return undefined;
  if (name === '$reduce') return lowerReduce(t, piped ?? t.lower(args[0]), lambda, initial, span);
  const unfinished = (body: Expression): Node => t.lower(body, 'unfinished');
  return withLocal(pass(piped ?? t.lower(args[0]), '%items'), (items) => {
    const values = [() => CURRENT, () => POSITION, items];
    const results = withTurn(t, lambda, (turn) =>
      name === '$map'
        ? mapItems(items(), turn(values, unfinished), span)
        : keepItems(
            items(),
            turn(values, (body) => lowerTest(t, body)),
            span,
          ),
    );
    return pass(results, '%returning', span);
  });
}

function lowerReduce(
  t: Translator,
  list: Node,
  lambda: Syntax<'lambda'>,
  initial: Expression | undefined,
  span: Span,
): Node {
  const seed = initial === undefined ? MISSING : t.lower(initial);
  const accumulator = { name: '' };
  const body = accumulateInPlace(t, lambda, accumulator);
  // Only a fold that runs as a task can give back the memory of the copies that it drops.
  if (body === undefined && mayCopy(t, lambda.body))
    return call('%fold', [list, t.lower(lambda), seed], span, 'invoke');
  const result = withLocal(pass(list, '%items'), (items) =>
    withTurn(t, { ...lambda, body: body ?? lambda.body }, (turn) => {
      const step = (soFar: () => Node): Node =>
        turn([soFar, () => CURRENT, () => POSITION, items], (code) => t.lower(code, 'unfinished'));
      return reduce(items, seed, step, span);
    }),
  );
  if (body === undefined) return result;
  const statements = [{ target: accumulator, value: call('%accumulator', []) }];
  return { kind: 'block', locals: [accumulator], statements, result };
}

/** Whether a turn could build a new array or object as large as the last one. */
function mayCopy(t: Translator, expression: Expression): boolean {
  t.meter(VISIT_WORK);
  const { kind } = expression;
  if ((possibleTypes(t, expression) & (ARRAY | OBJECT)) === 0) return false;
  if (kind === 'array' || kind === 'call' || kind === 'operations') return true;
  return childrenOf(expression).some((child) => mayCopy(t, child));
}

/** The lambda's context is that of the call, which the loop hides, so it is kept in a local. */
function withTurn(t: Translator, lambda: Syntax<'lambda'>, build: (turn: Turn) => Node): Node {
  const context = { name: '' };
  let keepsContext = false;
  const result = build((values, lower) => {
    const parameters = new Map(
      lambda.parameters.map((name, i) => [name, values[i] ?? (() => MISSING)]),
    );
    return t.scoped([lambda.body], parameters, () => {
      const [body, contextUse] = t.inNewContext(() => lower(lambda.body), t.contextUse.isTop);
      keepsContext = usesContext(contextUse);
      return keepsContext ? enter(load(context), body) : body;
    });
  });
  if (!keepsContext) return result;
  const statements = [{ target: context, value: t.current() }];
  return { kind: 'block', locals: [context], statements, result };
}

/** With no first value, the first item is that, and the loop passes over it. */
function reduce(
  items: () => Node,
  seed: Node,
  turn: (soFar: () => Node) => Node,
  span: Span,
): Node {
  const [soFar, start] = [{ name: '' }, { name: '' }];
  const step = [{ target: soFar, value: turn(() => load(soFar)) }];
  const body: Node = { kind: 'block', locals: [], statements: step, result: MISSING };
  const statements: { target?: Local; value: Node }[] = [{ target: soFar, value: seed }];
  let filter: Node | undefined;
  if (!['constant', 'array', 'object'].includes(seed.kind)) {
    const isSeeded = (): Node => pass(load(soFar), '%exists');
    statements.push(
      { target: start, value: choose(isSeeded(), constant(0), constant(1)) },
      { target: soFar, value: choose(isSeeded(), load(soFar), elementOf(items(), 0)) },
    );
    filter = extend(POSITION, [
      { kind: 'compare', relation: '>=', right: load(start), isBoolean: false },
    ]);
  }
  statements.push({
    value: extend(items(), [{ kind: 'project', filter, body, dropsMissing: true, span }]),
  });
  const result = choose(pass(items(), '%exists'), load(soFar), MISSING);
  return { kind: 'block', locals: filter ? [soFar, start] : [soFar], statements, result };
}
