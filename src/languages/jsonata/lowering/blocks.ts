import { call, constant, CURRENT, MISSING, type Node } from '../../../compiler/tree.js';
import type { Span } from '../../../values/excerpt.js';
import { choose, enter, mapItems, pass, withLocal } from './nodes.js';
import type { Variable } from './scopes.js';
import { childrenOf, type Expression, type Syntax } from './syntax.js';
import { NODE_WORK, type Translator } from './translator.js';

const TRANSFORM_SIGNATURE = '<(oa):o>';

export function lowerBlock(
  t: Translator,
  { statements }: Syntax<'block'>,
  lowerLast: (last: Expression) => Node,
): Node {
  if (statements.length === 0) return MISSING;
  return t.scoped(statements, new Map(), () => {
    const earlier = statements.slice(0, -1).map((statement) => lowerStatement(t, statement));
    const result = lowerLast(statements[statements.length - 1]);
    return earlier.length > 0 ? { kind: 'block', locals: [], statements: earlier, result } : result;
  });
}

function lowerStatement(t: Translator, statement: Expression): { target?: Variable; value: Node } {
  if (statement.kind !== 'assignment') return { value: t.lower(statement) };
  const variable = t.scope.assignable(statement.name);
  const value = t.lower(statement.value);
  variable.isSet = true;
  return variable.isInCell ? { value: variable.write(value) } : { target: variable, value };
}

/** Each parameter is copied into a local, if the body reads it. */
export function argumentsNamed(names: readonly string[]): Map<string, () => Node> {
  return new Map(names.map((name, i) => [name, () => call('%argument', [constant(i)])]));
}

export function lowerLambda(t: Translator, lambda: Syntax<'lambda'>): Node {
  const { parameters, signature, body, span } = lambda;
  const code = t.scoped([body], argumentsNamed(parameters), () => t.lower(body, 'tail'));
  return makeFunction(code, parameters.length, signature, span);
}

function makeFunction(body: Node, arity: number, signature: string, span: Span): Node {
  return pass({ kind: 'closure', body, span }, '%lambda', span, arity, signature);
}

/** `| location | update, deletions |` is a function that loops over the places in a copy. */
export function lowerTransform(t: Translator, transform: Syntax<'transform'>): Node {
  const { location, update, deletions, span } = transform;
  t.meter(4 * NODE_WORK);
  const edits = (draft: () => Node): Node => {
    const edit = (name: string, argument: Expression): { value: Node } => ({
      value: call(name, [draft(), CURRENT, t.perItem(argument)], argument.span),
    });
    const statements = [edit('%update', update)];
    if (deletions !== undefined) statements.push(edit('%delete', deletions));
    return { kind: 'block', locals: [], statements, result: MISSING };
  };
  const code = t.scoped(childrenOf(transform), new Map(), () => {
    const original = call('%argument', [constant(0)]);
    return withLocal(pass(original, '%draft', span), (draft) => {
      const copy = (): Node => pass(draft(), '%copy');
      const places = pass(enter(copy(), t.perItem(location)), '%items');
      const statements = [{ value: mapItems(places, edits(draft), span) }];
      const edited: Node = { kind: 'block', locals: [], statements, result: copy() };
      return choose(pass(copy(), '%exists'), edited, MISSING);
    });
  });
  return makeFunction(code, 1, TRANSFORM_SIGNATURE, span);
}
