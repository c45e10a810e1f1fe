import type { Bytecode } from '../bytecode/bytecode.js';
import { Emitter, Label, Tables } from '../bytecode/emitter.js';
import type { Mnemonic } from '../bytecode/instructions.js';
import type { Span } from '../values/excerpt.js';
import { OPERATORS, RELATIONS } from '../values/operators.js';
import type { JsonValue } from '../values/types.js';
import type { Compilation } from './compilation.js';
import type { CallMode, Local, Node, NodeOf, Step, StepOf } from './tree.js';

const LEAVES = {
  missing: 'Missing',
  current: 'Current',
  root: 'Root',
  position: 'Position',
} as const;
const PLAIN_STEPS = {
  flatten: 'Flatten',
  values: 'Values',
  not: 'Not',
  negate: 'Negate',
  copy: 'Copy',
} as const;
const CALLS: Record<CallMode, Mnemonic> = { plain: 'Call', invoke: 'Invoke', tail: 'TailInvoke' };

export function generate(tree: Node, language: string, compilation: Compilation): Bytecode {
  const tables = new Tables();
  generateRoutine(tree, tables, new Map());
  // Copies have no spare room, which a program would keep.
  return {
    language,
    edition: compilation.library.edition.name,
    constants: tables.constants.entries.slice(),
    nameLists: tables.nameLists.entries.slice(),
    functions: tables.functions.entries.slice(),
    inlined: [...compilation.inlined],
    routines: tables.routines.slice(),
    source: compilation.source,
  };
}

/** `slots` holds the locals in scope. A closure starts with a copy of their values. */
function generateRoutine(body: Node, tables: Tables, slots: Map<Local, number>): number {
  const index = tables.routines.length++;
  const emitter = new Emitter();
  emitter.needLocals(slots.size);
  new Generator(emitter, tables, slots).value(body, true);
  emitter.emit(undefined, 'Return');
  tables.routines[index] = emitter.finish();
  return index;
}

class Generator {
  constructor(
    private readonly emitter: Emitter,
    private readonly tables: Tables,
    private readonly slots: Map<Local, number>,
  ) {}

  /** Leaves the node's value on the stack. If that ends the routine, a branch may return at once. */
  value(node: Node, isLast = false): void {
    const { span } = node;
    switch (node.kind) {
      case 'missing':
      case 'current':
      case 'root':
      case 'position':
        return this.emit(span, LEAVES[node.kind]);
      case 'constant':
        this.emit(span, 'Constant', this.constant(node.value));
        // A caller may change a result, so it must not get the pool's own array or object.
        if (typeof node.value === 'object' && node.value !== null && !node.isShared)
          this.emit(span, 'Copy');
        return;
      case 'global':
        return this.emit(span, 'Global', this.names([node.name]));
      case 'local':
        return this.emit(span, 'GetLocal', this.slot(node.local));
      case 'field':
        return this.emit(span, 'Field', this.names(node.path));
      case 'pick':
        return this.emit(span, 'Pick', this.constant(node.paths));
      case 'fieldTest':
        if (node.right.kind === 'constant')
          return this.emit(span, 'CompareField', ...this.testOperands(node));
        this.emit(span, 'Field', this.names(node.path));
        return this.step({ ...node, kind: 'compare' });
      case 'block':
        return this.block(node, () => this.value(node.result, isLast));
      case 'chain':
        return this.chain(node.head, node.steps);
      case 'logical':
        return this.logical(node, isLast);
      case 'conditional':
        return this.conditional(node, isLast);
      case 'array':
        for (const item of node.items) this.value(item);
        return this.emit(span, 'MakeArray', node.items.length);
      case 'object':
        for (const value of node.values) this.value(value);
        return this.emit(span, 'MakeObject', this.names(node.keys));
      case 'call':
        return this.call(node, 0);
      case 'closure':
        return this.emit(
          span,
          'Closure',
          generateRoutine(node.body, this.tables, this.slots),
          this.slots.size,
        );
    }
  }

  /** Jumps if the node's truth is `when`, and leaves the stack as it was. */
  private branch(node: Node, when: boolean, target: Label): void {
    const last = node.kind === 'chain' ? node.steps.at(-1) : undefined;
    if (node.kind === 'logical') {
      const decisive = node.operator === '||';
      const onward = new Label();
      for (const operand of node.operands.slice(0, -1))
        this.branch(operand, decisive, decisive === when ? target : onward);
      this.branch(node.operands[node.operands.length - 1], when, target);
      this.emitter.place(onward);
    } else if (
      node.kind === 'conditional' &&
      isConstant(node.then, true) &&
      isConstant(node.otherwise, false)
    ) {
      this.branch(node.condition, when, target);
    } else if (node.kind === 'fieldTest') {
      this.emit(
        node.span,
        node.right.kind === 'constant' ? 'JumpField' : 'JumpFields',
        ...this.testOperands(node),
        Number(when),
        target,
      );
    } else if (node.kind === 'chain' && last?.kind === 'not') {
      // The whole run goes at once: a call for each would be quadratic in a long chain.
      const steps = node.steps.slice(0, node.steps.findLastIndex(({ kind }) => kind !== 'not') + 1);
      const inverts = (node.steps.length - steps.length) % 2 === 1;
      this.branch(steps.length > 0 ? { ...node, steps } : node.head, when !== inverts, target);
    } else if (node.kind === 'chain' && last?.kind === 'compare') {
      this.chain(node.head, node.steps.slice(0, -1));
      this.value(last.right);
      this.emit(last.span, 'JumpCompare', RELATIONS.indexOf(last.relation), Number(when), target);
    } else {
      this.value(node);
      this.emit(node.span, 'JumpIf', Number(when), target);
    }
  }

  private block({ locals, statements, span }: NodeOf<'block'>, finish?: () => void): void {
    for (const local of locals) this.slots.set(local, this.slots.size);
    this.emitter.needLocals(this.slots.size);
    for (const { target, value } of statements) {
      this.value(value);
      if (target === undefined) this.emit(span, 'Pop');
      else this.emit(span, 'SetLocal', this.slot(target));
    }
    finish?.();
    for (const local of locals) this.slots.delete(local);
  }

  private logical({ operator, operands, span }: NodeOf<'logical'>, isLast: boolean): void {
    const decisive = operator === '||';
    const [decided, end] = [new Label(), new Label()];
    for (const operand of operands.slice(0, -1)) {
      // A boolean that decides is known without being kept, so its test can be a bare jump.
      if (isBoolean(operand)) {
        this.branch(operand, decisive, decided);
      } else {
        this.value(operand);
        this.emit(span, decisive ? 'Or' : 'And', end);
      }
    }
    this.value(operands[operands.length - 1], isLast);
    if (decided.uses.length > 0) {
      this.leave(end, isLast, span);
      this.emitter.place(decided);
      this.emit(span, 'Constant', this.constant(decisive));
    }
    this.emitter.place(end);
  }

  private conditional(
    { condition, then, otherwise, span }: NodeOf<'conditional'>,
    isLast: boolean,
  ): void {
    const [elseBranch, end] = [new Label(), new Label()];
    this.branch(condition, false, elseBranch);
    this.value(then, isLast);
    this.leave(end, isLast, span);
    this.emitter.place(elseBranch);
    this.value(otherwise, isLast);
    this.emitter.place(end);
  }

  private leave(end: Label, isLast: boolean, span: Span | undefined): void {
    if (isLast) this.emit(span, 'Return');
    else this.emit(span, 'Jump', end);
  }

  private call({ name, args, mode, span }: NodeOf<'call'>, alreadyPushed: number): void {
    for (const arg of args) this.value(arg);
    this.emit(
      span,
      CALLS[mode],
      this.tables.functions.add({ name, argumentCount: alreadyPushed + args.length }),
    );
  }

  private chain(head: Node, steps: readonly Step[]): void {
    this.value(head);
    for (const step of steps) this.step(step);
  }

  /** Replaces the top of the stack with the step's result. */
  private step(step: Step): void {
    const { span } = step;
    switch (step.kind) {
      case 'member':
        return this.emit(span, 'Member', this.names(step.path));
      case 'index':
        return this.emit(span, 'Index', step.index);
      case 'slice':
        return this.emit(span, 'Slice', this.constant([...step.bounds]));
      case 'operator':
        return this.operate(step);
      case 'compare':
        this.value(step.right);
        return this.emit(span, 'Compare', RELATIONS.indexOf(step.relation));
      case 'call':
        return this.call(step, 1);
      case 'apply':
        this.emit(span, 'Enter');
        this.value(step.body);
        return this.emit(span, 'Leave');
      case 'project':
        return this.project(step);
      case 'pluck':
        return this.pluck(step);
      default:
        return this.emit(span, PLAIN_STEPS[step.kind]);
    }
  }

  private operate({ operator, right, isFused, span }: StepOf<'operator'>): void {
    const position = OPERATORS.indexOf(operator);
    if (isFused && right.kind === 'constant')
      return this.emit(span, 'OperateWith', position, this.constant(right.value));
    if (isFused && right.kind === 'field')
      return this.emit(span, 'OperateField', position, this.names(right.path));
    this.value(right);
    this.emit(span, 'Operate', position);
  }

  private project({ seek, filter, body, dropsMissing, span }: StepOf<'project'>): void {
    const [next, end] = [new Label(), new Label()];
    this.emit(span, 'Each', end);
    const start = this.emitter.offset;
    if (seek !== undefined) this.emit(seek.span, 'Seek', ...this.testOperands(seek), next);
    if (filter !== undefined) this.branch(filter, false, next);
    if (dropsMissing && body.kind === 'block' && body.result.kind === 'missing') {
      // The loop is run only for what its statements set.
      this.block(body);
    } else {
      this.value(body);
      this.emit(span, dropsMissing ? 'CollectPresent' : 'Collect');
    }
    this.emitter.place(next);
    this.emit(span, 'Next', start);
    this.emitter.place(end);
  }

  private pluck({ test, path, dropsMissing, span }: StepOf<'pluck'>): void {
    if (test === undefined)
      return this.emit(span, dropsMissing ? 'PluckPresent' : 'Pluck', this.names(path));
    this.emit(
      test.span,
      dropsMissing ? 'FilterPresent' : 'Filter',
      ...this.testOperands(test),
      this.names(path),
    );
  }

  private testOperands({ path, relation, right }: NodeOf<'fieldTest'>): number[] {
    const other =
      right.kind === 'field'
        ? this.names(right.path)
        : this.constant((right as NodeOf<'constant'>).value);
    return [this.names(path), RELATIONS.indexOf(relation), other];
  }

  private constant(value: JsonValue): number {
    return this.tables.constants.add(value);
  }

  private names(names: readonly string[]): number {
    return this.tables.nameLists.add(names);
  }

  private slot(local: Local): number {
    return this.slots.get(local) as number;
  }

  private emit(span: Span | undefined, name: Mnemonic, ...operands: (number | Label)[]): void {
    this.emitter.emit(span, name, ...operands);
  }
}

function isConstant(node: Node, value: boolean): boolean {
  return node.kind === 'constant' && node.value === value;
}

function isBoolean(node: Node): boolean {
  if (node.kind === 'fieldTest') return node.isBoolean;
  if (node.kind === 'logical') return node.operands.every(isBoolean);
  const last = node.kind === 'chain' ? node.steps.at(-1) : undefined;
  return last?.kind === 'not' || (last?.kind === 'compare' && last.isBoolean);
}
