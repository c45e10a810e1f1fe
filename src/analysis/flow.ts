// Follows a whole program once, and with it every function that it could call.
import type { DecodedRoutine } from '../bytecode/decoded.js';
import { decodeRoutine } from '../bytecode/verifier.js';
import type { Routine } from '../vm/routine.js';
import type { Caller } from './calls.js';
import { Domain, remembered } from './domain.js';
import { Effort, TooComplex } from './effort.js';
import { Interpreter } from './interpreter.js';
import { valueAt, type Lambda, type Value } from './places.js';

/** Bounds the recursion over calls within calls. */
const DEEPEST_CALL = 16;

export class Flow implements Caller {
  readonly domain: Domain;
  /** All that the host may be given: the result, and the arguments of its functions. */
  readonly outputs: Value[] = [];
  private readonly decoded = new Map<Routine, DecodedRoutine>();
  private readonly running = new Set<Routine>();

  /** Throws TooComplex if it cannot follow the program at a fair cost. */
  constructor(
    private readonly main: Routine,
    mostSteps?: number,
  ) {
    const domain = (this.domain = new Domain(new Effort(main.bytecode, mostSteps)));
    this.handOut(this.run(main, [], valueAt(domain.input), undefined));
    for (let lambda; (lambda = domain.escaped.pop()) !== undefined;) {
      const current = lambda.takesCurrent ? domain.unknown : lambda.current;
      this.handOut(this.run(lambda.routine, lambda.locals, current, undefined));
    }
  }

  readTruth(value: Value): void {
    if (value.mayBeObject || !this.main.semantics.hasShallowTruth) this.domain.readKeys(value);
  }

  handOut(value: Value): void {
    this.domain.readWhole(value);
    this.outputs.push(value);
  }

  follow(lambda: Lambda, args: readonly Value[]): Value | undefined {
    const { routine, locals, current, takesCurrent } = lambda;
    if (takesCurrent || this.running.has(routine)) return undefined;
    if (this.running.size > DEEPEST_CALL) throw new TooComplex();
    return this.run(routine, locals, current, args);
  }

  private run(
    routine: Routine,
    captured: readonly Value[],
    current: Value,
    args: readonly Value[] | undefined,
  ): Value {
    const decoded = remembered(this.decoded, routine, () =>
      decodeRoutine(routine.bytecode, routine.index),
    );
    this.running.add(routine);
    const result = new Interpreter(this, routine, decoded, args).run(captured, current);
    this.running.delete(routine);
    return result;
  }
}
