// Before: 60 * 60 * hours        After: 3600 * hours
// Before: if(true(), a, b)       After: a
import { hasOnlyFiniteNumbers } from '../../bytecode/verifier.js';
import { FormulaError } from '../../values/errors.js';
import { setField } from '../../values/fields.js';
import { Opaque, type JsonValue } from '../../values/types.js';
import type { Semantics } from '../../vm/contracts.js';
import { Machine } from '../../vm/machine.js';
import type { Compilation } from '../compilation.js';
import { constant, extend, type Node, type NodeOf, type Step } from '../tree.js';

/** For all the folding in one program. What does not fit is left to run time. */
const FOLDING_WORK = 200_000;
const FOLDING_SIZE = 16_384;

/** The value of a literal, or of an array or object expression of literals. */
export function literalValue(node: Node): JsonValue | undefined {
  if (node.kind === 'constant') return node.value;
  if (node.kind === 'array') return literalValues(node.items);
  const values = node.kind === 'object' ? literalValues(node.values) : undefined;
  if (node.kind !== 'object' || values === undefined) return undefined;
  const object = {};
  node.keys.forEach((key, i) => setField(object, key, values[i]));
  return object;
}

function literalValues(nodes: readonly Node[]): JsonValue[] | undefined {
  const values = [];
  for (const node of nodes) {
    const value = literalValue(node);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}

export class ConstantFolder {
  private readonly semantics: Semantics;
  private machine: Machine | undefined;
  private isSpent = false;

  constructor(private readonly compilation: Compilation) {
    this.semantics = compilation.library.semantics;
  }

  fold(node: Node): Node {
    if (node.kind === 'chain') return this.chain(node);
    if (node.kind === 'call') return this.call(node);
    if (node.kind === 'logical') return this.logical(node);
    if (node.kind !== 'conditional') return node;
    const truth = this.truth(node.condition);
    return truth === undefined ? node : truth ? node.then : node.otherwise;
  }

  private chain(node: NodeOf<'chain'>): Node {
    let value = literalValue(node.head);
    let folded = 0;
    for (; value !== undefined && folded < node.steps.length; folded++) {
      const result = this.step(value, node.steps[folded]);
      if (result === undefined) break;
      value = result;
    }
    if (value === undefined || folded === 0) return node;
    return extend(constant(value, node.steps[folded - 1].span), node.steps.slice(folded));
  }

  private step(left: JsonValue, step: Step): JsonValue | undefined {
    const { semantics } = this;
    if (step.kind === 'not') return this.attempt((machine) => !semantics.isTruthy(left, machine));
    if (step.kind === 'negate') return this.attempt((machine) => semantics.negate(left, machine));
    if (step.kind !== 'operator' && step.kind !== 'compare') return undefined;
    const right = literalValue(step.right);
    if (right === undefined) return undefined;
    return this.attempt((machine) =>
      step.kind === 'operator'
        ? semantics.operate(left, step.operator, right, machine)
        : semantics.compare(left, step.relation, right, machine),
    );
  }

  private call(node: NodeOf<'call'>): Node {
    const args = literalValues(node.args);
    if (args === undefined) return node;
    const callable = this.compilation.library.resolve(node.name, args.length);
    const value = !callable.effects.pure
      ? undefined
      : this.attempt((machine) => callable.apply(machine, args));
    if (value === undefined) return node;
    if (!node.name.startsWith('%')) this.compilation.inlined.add(node.name);
    return constant(value, node.span);
  }

  private logical(node: NodeOf<'logical'>): Node {
    const operands = [];
    for (const [i, operand] of node.operands.entries()) {
      const truth = i < node.operands.length - 1 ? this.truth(operand) : undefined;
      const decides = truth === (node.operator === '||');
      if (truth === undefined || decides) operands.push(operand);
      if (decides) break;
    }
    return operands.length === 1 ? operands[0] : { ...node, operands };
  }

  private truth(node: Node): JsonValue | undefined {
    return node.kind === 'constant'
      ? this.attempt((machine) => this.semantics.isTruthy(node.value, machine))
      : undefined;
  }

  /** Undefined if the computation fails, which it will then do at run time, or needs the host. */
  private attempt(compute: (machine: Machine) => unknown): JsonValue | undefined {
    if (this.isSpent) return undefined;
    const machine = (this.machine ??= this.createMachine());
    try {
      const value = compute(machine);
      return value instanceof Opaque || !hasOnlyFiniteNumbers(value)
        ? undefined
        : (value as JsonValue | undefined);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      this.isSpent = error.name === 'LimitError';
      return undefined;
    }
  }

  private createMachine(): Machine {
    const { settings } = this.compilation;
    const work = Math.min(settings.limits.work, FOLDING_WORK);
    const size = Math.min(settings.limits.size, FOLDING_SIZE);
    const machine = new Machine({
      ...settings,
      limits: { ...settings.limits, work, size, timeout: Infinity },
      isFolding: true,
      debug: undefined,
      track: false,
    });
    machine.begin(null, undefined, undefined);
    return machine;
  }
}
