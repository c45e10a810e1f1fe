// Each step of a path is a loop over the results of the one before. Runs of names need none.
import { call, CURRENT, extend, type Node } from '../../../compiler/tree.js';
import type { Span } from '../../../values/excerpt.js';
import { isTest, mayBeArray } from './inference.js';
import { arrayOf, choose, elementOf, enter, mapItems, pass, withLocal } from './nodes.js';
import { applyPredicates, literalIndex, type Stream } from './predicates.js';
import { sort } from './sorting.js';
import { binds, isBare, type Expression, type Path, type PathStep, type Syntax } from './syntax.js';
import { NODE_WORK, usesContext, type Translator, type Use } from './translator.js';
import { TupleStream } from './tuples.js';

export function lowerPath(t: Translator, path: Path, use: Use): Node {
  const { steps, keepsArray, span } = path;
  const [first] = steps;
  if (isBare(path)) return lowerBare(t, first, keepsArray, use);
  const lowerFrom = (start: number, stream?: Stream): Node => {
    const end = follow(t, steps, start, stream, use === 'result' ? 'result' : 'value');
    const last = end instanceof TupleStream ? end.contexts() : end;
    return finish(last, keepsArray, span);
  };
  if (!first.isConstructor || first.stages.length > 0 || binds(first)) return lowerFrom(0);
  // A path that starts by constructing an empty array gives that array.
  return withLocal(t.lower(first.expression), (head) =>
    choose(pass(head(), '%isEmpty'), head(), lowerFrom(1, { node: head(), form: 'items' })),
  );
}

/** The items of a path before they are finished, for a grouping. */
export function lowerItems(t: Translator, base: Expression): Node | TupleStream {
  if (base.kind !== 'path') return pass(lowerUnfinished(t, base), '%items');
  if (isBare(base)) {
    const { node, form } = filterBare(t, base.steps[0]);
    return form === 'items' ? node : pass(node, '%items');
  }
  const end = follow(t, base.steps, 0, undefined, 'items');
  if (end instanceof TupleStream) return end;
  // A lone constructed array is the path's value, and so its items are what is grouped.
  const { isConstructor, stages } = base.steps[base.steps.length - 1];
  return isConstructor && stages.length === 0
    ? pass(finish(end, false, base.span), '%items')
    : itemsOf(end);
}

/** `goal` is what is wanted of the last step. */
function follow(
  t: Translator,
  steps: readonly PathStep[],
  start: number,
  initial: Stream | undefined,
  goal: 'value' | 'result' | 'items',
): Stream | TupleStream {
  let stream = initial;
  for (let i = start; i < steps.length; i++) {
    const [step, next] = [steps[i], steps.at(i + 1)];
    t.meter(NODE_WORK / 2);
    if (binds(step)) {
      // A constructor that starts the path supplies its items.
      if (i === 0) step.isConstructor = false;
      const contexts = stream ? itemsOf(stream) : firstContexts(t, step);
      return new TupleStream(t, contexts, lowerItems).follow(steps.slice(i));
    }
    const { expression } = step;
    if (expression.kind === 'name' && step.stages.length === 0 && next && isIndexedName(next)) {
      stream = lowerBeforeIndex(t, stream, expression);
    } else if (expression.kind === 'name') {
      const wantsItems = next === undefined ? goal === 'items' : !readsAnyStream(t, next);
      stream = lowerName(t, stream, step, expression, wantsItems);
    } else if (expression.kind === 'sort') {
      const sorted = sort(itemsOf(stream as Stream), expression, t.perItem);
      stream = applyPredicates(t, { node: sorted, form: 'items' }, step.stages);
    } else if (stream === undefined) {
      stream = lowerFirst(t, step);
    } else {
      stream = loop(t, itemsOf(stream), step, next === undefined && goal === 'result');
    }
  }
  return stream as Stream;
}

function finish({ node, form }: Stream, keepsArray: boolean, span: Span): Node {
  if (form !== 'value')
    return pass(node, form === 'items' ? '%sequence' : '%last', span, keepsArray);
  return keepsArray ? pass(arrayOf([node]), '%last', span, true) : node;
}

function itemsOf({ node, form }: Stream): Node {
  return form === 'items' ? node : pass(node, form === 'value' ? '%stepItems' : '%flatten');
}

/** A name with no index looks through arrays by itself, so its input need not be exact. */
function readsAnyStream(t: Translator, step: PathStep): boolean {
  return step.expression.kind === 'name' && !binds(step) && hasOnlyTests(t, step);
}

function hasOnlyTests(t: Translator, { stages }: PathStep): boolean {
  return stages.every((stage) => isTest(t, stage as Expression));
}

/** `b[0]`, whose code takes an array for exactly the items, and anything else for the only one. */
function isIndexedName(step: PathStep): boolean {
  const { expression, stages } = step;
  const isIndexed = stages.length === 1 && literalIndex(stages[0]) !== undefined;
  return expression.kind === 'name' && isIndexed && !binds(step);
}

/** The `a` of `a.b[0]`. Most often it meets no array, and then it builds none. */
function lowerBeforeIndex(
  t: Translator,
  input: Stream | undefined,
  { name, span }: Syntax<'name' | 'variable'>,
): Stream {
  const source = input?.form === 'results' ? itemsOf(input) : (input?.node ?? t.fields());
  const field = extend(CURRENT, [{ kind: 'member', path: [name], span }]);
  const ofOne = enter(field, ifArray(pass(CURRENT, '%stepItems'), CURRENT));
  const ofEach = pass(CURRENT, '%children', span, name);
  return { node: enter(source, ifArray(ofEach, ofOne)), form: 'value' };
}

function lowerName(
  t: Translator,
  input: Stream | undefined,
  step: PathStep,
  { name, span }: Syntax<'name' | 'variable'>,
  wantsItems: boolean,
): Stream {
  const { stages } = step;
  const stream: Stream | undefined =
    input?.form === 'results' ? { node: itemsOf(input), form: 'items' } : input;
  const source = stream?.node ?? t.fields();
  const field = (node: Node): Node => extend(node, [{ kind: 'member', path: [name], span }]);
  if (stages.length === 0) {
    return wantsItems
      ? { node: pass(source, '%children', span, name), form: 'items' }
      : { node: field(source), form: 'value' };
  }
  // A test, unlike an index, does not care which item a value came from. At the top there is one.
  const isTop = stream === undefined && t.contextUse.isTop;
  const index = literalIndex(stages[0]);
  if (isTop && index !== undefined)
    return applyPredicates(t, { node: field(source), form: 'value' }, stages);
  if (isTop || hasOnlyTests(t, step))
    return applyPredicates(
      t,
      { node: pass(source, '%candidates', span, name), form: 'items' },
      stages,
    );
  if (index === undefined || stages.length > 1)
    return loop(t, stream ? itemsOf(stream) : pass(source, '%contexts'), step, false);
  const indexed = (): Node => elementOf(field(CURRENT), index);
  const ofEach = pass(mapItems(CURRENT, indexed(), span), '%last', span, false);
  // An element that is an array may be a sequence, which the path must finish.
  const finished = pass(arrayOf([CURRENT]), '%last', span, false);
  const ofOne = enter(indexed(), ifArray(finished, CURRENT));
  return { node: enter(source, ifArray(ofEach, ofOne)), form: 'value' };
}

/** Chooses by the current node. */
function ifArray(then: Node, otherwise: Node): Node {
  return choose(call('%isArray', [CURRENT]), then, otherwise);
}

/** Whether a first step is evaluated once, even when the context is an array. */
function standsAlone({ expression: { kind } }: PathStep): boolean {
  return kind === 'variable' || kind === 'parent' || kind === 'array';
}

function firstContexts(t: Translator, step: PathStep): Node {
  return standsAlone(step) ? arrayOf([t.context()]) : pass(t.current(), '%contexts');
}

function lowerFirst(t: Translator, step: PathStep): Stream {
  const lower = (): Node => lowerBare(t, step, false, 'value');
  if (standsAlone(step)) return { node: lower(), form: 'value' };
  const { isTop } = t.contextUse;
  const [node, contextUse] = t.inNewContext(lower);
  if (isTop)
    return { node: usesContext(contextUse) ? enter(t.context(), node) : node, form: 'value' };
  return { node: mapItems(firstContexts(t, step), node, step.expression.span), form: 'results' };
}

function loop(t: Translator, items: Node, step: PathStep, isResult: boolean): Stream {
  const { expression, stages, isConstructor } = step;
  const isBuilt = isConstructor || expression.kind === 'object';
  const [{ node, form }] = t.inNewContext(() => {
    const value = t.lower(
      expression,
      isResult && isBuilt && stages.length === 0 ? 'result' : 'value',
    );
    // Whatever path sees the array later must not flatten it either.
    const marks = isConstructor && stages.length === 0 && !isResult;
    return applyPredicates(
      t,
      { node: marks ? pass(value, '%constructed') : value, form: 'value' },
      stages,
    );
  });
  const results = mapItems(items, node, expression.span);
  if (form === 'items') return { node: pass(results, '%flatten'), form };
  const isFlat = stages.length === 0 && (isConstructor || !mayBeArray(t, expression));
  return { node: results, form: isFlat ? 'items' : 'results' };
}

function lowerBare(t: Translator, step: PathStep, keepsArray: boolean, use: Use): Node {
  const { expression, stages } = step;
  const { span } = expression;
  if (stages.length > 0) return finish(filterBare(t, step), keepsArray, span);
  if (!keepsArray || !givesSequence(expression)) return t.lower(expression, use);
  return pass(lowerUnfinished(t, expression), '%returned', span, true);
}

function filterBare(t: Translator, { expression, stages }: PathStep): Stream {
  return applyPredicates(t, { node: lowerUnfinished(t, expression), form: 'value' }, stages);
}

function givesSequence({ kind }: Expression): boolean {
  return kind === 'call' || kind === 'wildcard' || kind === 'descendants';
}

/** Leaves a sequence that the expression returns as an array, however short. */
export function lowerUnfinished(t: Translator, expression: Expression): Node {
  const { kind, span } = expression;
  if (kind === 'wildcard' || kind === 'descendants') return pass(t.context(), `%${kind}`, span);
  return t.lower(expression, kind === 'call' ? 'unfinished' : 'value');
}
