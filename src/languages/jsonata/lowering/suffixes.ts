// How each operator of a path changes what is on its left. They work in place, to stay linear.
import { syntaxError } from '../../../values/errors.js';
import type { Span } from '../../../values/excerpt.js';
import {
  asPath,
  isBare,
  stepOf,
  type Expression,
  type Pair,
  type Path,
  type PathStep,
  type Syntax,
} from './syntax.js';

export function addStep(left: Expression, right: Expression): Expression {
  const path = asPath(left);
  const { steps, keepsArray } = asPath(right);
  if (path.steps.length === 1) placeBesideDot(path.steps[0]);
  for (const step of steps) path.steps.push(placeBesideDot(step));
  path.keepsArray ||= keepsArray;
  return path;
}

function placeBesideDot(step: PathStep): PathStep {
  const { expression } = step;
  step.isConstructor = expression.kind === 'array';
  if (expression.kind !== 'literal') return step;
  const { value, span } = expression;
  if (typeof value !== 'string') {
    const message = `Expected a step of a path, but found ${value}. Put a field's name in backticks`;
    throw syntaxError(message, span, 'S0213');
  }
  step.expression = { kind: 'name', name: value, span };
  return step;
}

/** A path's grouping always comes last, so what follows it goes into the path before it. */
function change(left: Expression, edit: (path: Path, last: PathStep) => void): Expression {
  const base = left.kind === 'object' ? left.base : undefined;
  const isBeneath = base?.kind === 'path' && !isBare(base);
  const path = isBeneath ? base : asPath(left);
  edit(path, path.steps[path.steps.length - 1]);
  return isBeneath ? left : path;
}

export function addPredicate(
  left: Expression,
  predicate: Expression | undefined,
  span: Span,
): Expression {
  return change(left, (path, last) => {
    if (predicate === undefined) path.keepsArray = true;
    else if (isGrouping(last.expression))
      throw syntaxError('A predicate cannot follow a grouping', span, 'S0209');
    else last.stages.push(predicate);
  });
}

export function addSort(left: Expression, sort: Syntax<'sort'>): Expression {
  return change(left, (path) => path.steps.push(stepOf(sort)));
}

export function addFocus(left: Expression, name: string, span: Span): Expression {
  return change(left, (_, last) => {
    if (last.stages.length > 0)
      throw syntaxError('An @ must come before the predicates of its step', span, 'S0215');
    if (last.expression.kind === 'sort')
      throw syntaxError('An @ must come before an order-by', span, 'S0216');
    last.focus = name;
  });
}

export function addIndex(left: Expression, name: string): Expression {
  return change(left, (_, last) => {
    if (last.stages.length > 0 || last.expression.kind === 'sort') last.stages.push(name);
    else last.index = name;
  });
}

export function addGrouping(base: Expression, pairs: readonly Pair[], span: Span): Expression {
  if (isGrouping(base)) throw syntaxError('A step can have only one grouping', span, 'S0210');
  return { kind: 'object', base, pairs, span };
}

function isGrouping(expression: Expression): boolean {
  return expression.kind === 'object' && expression.base !== undefined;
}
