// What every language's parse tree is lowered to. It lives only until the bytecode is written.
import type { PickedPaths } from '../bytecode/bytecode.js';
import type { Span } from '../values/excerpt.js';
import type { SliceBounds } from '../values/lists.js';
import type { Operator, Relation } from '../values/operators.js';
import type { JsonValue } from '../values/types.js';

/** A variable, known by identity. The generator gives it a slot. */
export interface Local {
  readonly name: string;
}

/** `invoke` is for a function that may start a routine, and `tail` for one whose result ends ours. */
export type CallMode = 'plain' | 'invoke' | 'tail';

export interface Comparison {
  relation: Relation;
  right: Node;
  /** The language gives true or false for any operands, and never a missing value. */
  isBoolean: boolean;
}

export type Node = { span?: Span } & (
  | { kind: 'constant'; value: JsonValue; isShared?: boolean }
  | { kind: 'missing' | 'current' | 'root' }
  /** The index of the innermost projection's element. */
  | { kind: 'position' }
  | { kind: 'global'; name: string }
  | { kind: 'local'; local: Local }
  /** Each statement's value goes into its target or is dropped. */
  | { kind: 'block'; locals: Local[]; statements: { target?: Local; value: Node }[]; result: Node }
  /** A value, then what is done to it in turn. Flat, so that 10,000 terms need no recursion. */
  | { kind: 'chain'; head: Node; steps: Step[] }
  /** Gives the operand that decides. */
  | { kind: 'logical'; operator: '&&' | '||'; operands: Node[] }
  | { kind: 'conditional'; condition: Node; then: Node; otherwise: Node }
  | { kind: 'array'; items: Node[] }
  | { kind: 'object'; keys: string[]; values: Node[] }
  | { kind: 'call'; name: string; args: Node[]; mode: CallMode }
  | { kind: 'closure'; body: Node }
  // Only the optimiser makes these.
  | { kind: 'field'; path: string[] }
  | { kind: 'pick'; paths: PickedPaths }
  | ({ kind: 'fieldTest'; path: string[] } & Comparison)
);

export type Step = { span?: Span } & (
  | { kind: 'member'; path: string[] }
  | { kind: 'index'; index: number }
  | { kind: 'slice'; bounds: SliceBounds }
  | { kind: 'flatten' | 'values' | 'not' | 'negate' | 'copy' }
  | { kind: 'operator'; operator: Operator; right: Node; isFused?: boolean }
  | ({ kind: 'compare' } & Comparison)
  /** A call whose first argument is the value so far. */
  | { kind: 'call'; name: string; args: Node[]; mode: CallMode }
  /** Evaluates `body` with the value so far as the current node. */
  | { kind: 'apply'; body: Node }
  /** Evaluates `body` on each element that passes `seek` and `filter`. */
  | {
      kind: 'project';
      seek?: NodeOf<'fieldTest'>;
      filter?: Node;
      body: Node;
      dropsMissing: boolean;
    }
  // Only the optimiser makes this.
  | { kind: 'pluck'; test?: NodeOf<'fieldTest'>; path: string[]; dropsMissing: boolean }
);

export type NodeOf<K extends Node['kind']> = Extract<Node, { kind: K }>;
export type StepOf<K extends Step['kind']> = Extract<Step, { kind: K }>;

export const CURRENT: Node = { kind: 'current' };
export const MISSING: Node = { kind: 'missing' };

export function constant(value: JsonValue, span?: Span): Node {
  return { kind: 'constant', value, span };
}

export function call(name: string, args: Node[], span?: Span, mode: CallMode = 'plain'): Node {
  return { kind: 'call', name, args, mode, span };
}

/** Adds steps to `node`, which it may change in place. */
export function extend(node: Node, steps: readonly Step[]): Node {
  if (steps.length === 0) return node;
  if (node.kind !== 'chain') return { kind: 'chain', head: node, steps: [...steps] };
  for (const step of steps) node.steps.push(step);
  return node;
}

/** Joins two operands, changing `left` in place where that keeps a long run flat. */
export function logical(left: Node, operator: '&&' | '||', right: Node, span?: Span): Node {
  if (left.kind !== 'logical' || left.operator !== operator)
    return { kind: 'logical', operator, operands: [left, right], span };
  left.operands.push(right);
  left.span = span;
  return left;
}

/** `refocuses` tells that the child has another current node. */
type Visit = (child: Node, refocuses: boolean) => Node;

/** Replaces each child in place. */
export function mapChildren(node: Node, visit: Visit): Node {
  switch (node.kind) {
    case 'block':
      for (const statement of node.statements) statement.value = visit(statement.value, false);
      node.result = visit(node.result, false);
      break;
    case 'chain':
      node.head = visit(node.head, false);
      for (const step of node.steps) mapStep(step, visit);
      break;
    case 'logical':
      mapEach(node.operands, visit);
      break;
    case 'conditional':
      node.condition = visit(node.condition, false);
      node.then = visit(node.then, false);
      node.otherwise = visit(node.otherwise, false);
      break;
    case 'array':
      mapEach(node.items, visit);
      break;
    case 'object':
      mapEach(node.values, visit);
      break;
    case 'call':
      mapEach(node.args, visit);
      break;
    case 'closure':
      node.body = visit(node.body, true);
      break;
  }
  return node;
}

function mapStep(step: Step, visit: Visit): void {
  switch (step.kind) {
    case 'operator':
    case 'compare':
      step.right = visit(step.right, false);
      break;
    case 'call':
      mapEach(step.args, visit);
      break;
    case 'project':
      if (step.filter) step.filter = visit(step.filter, true);
      step.body = visit(step.body, true);
      break;
    case 'apply':
      step.body = visit(step.body, true);
      break;
  }
}

function mapEach(children: Node[], visit: Visit): void {
  for (let i = 0; i < children.length; i++) children[i] = visit(children[i], false);
}
