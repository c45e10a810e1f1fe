import type { Domain } from './domain.js';
import { SCALAR, type Value } from './places.js';

/** A list that branches share, so that a jump copies nothing. */
interface Stack {
  readonly top: Value;
  readonly rest: Stack | undefined;
}

/** What a routine holds between two instructions. */
export class State {
  constructor(
    private readonly domain: Domain,
    public current: Value,
    public locals: readonly Value[],
    private stack?: Stack,
  ) {}

  /** The state where all of these meet. The verifier has shown that their stacks are alike. */
  static join(states: readonly State[]): State {
    const [first] = states;
    if (states.length === 1) return first;
    const { domain } = first;
    const either = (of: (state: State) => Value): Value => {
      domain.effort.spend(1 + (states.length >> 2));
      return domain.either(states.map(of));
    };
    const differing = [];
    while (states.some(({ stack }) => stack !== first.stack))
      differing.push(either((state) => state.pop()));
    for (const value of differing.reverse()) first.push(value);
    if (states.some(({ locals }) => locals !== first.locals))
      first.locals = first.locals.map((_, slot) => either(({ locals }) => locals[slot]));
    first.current = either(({ current }) => current);
    return first;
  }

  copy(): State {
    return new State(this.domain, this.current, this.locals, this.stack);
  }

  push(value: Value): void {
    this.stack = { top: value, rest: this.stack };
  }

  pop(): Value {
    const { top, rest } = this.stack as Stack;
    this.stack = rest;
    return top;
  }

  /** In the order that they were pushed. */
  popMany(count: number): Value[] {
    const values = new Array<Value>(count).fill(SCALAR);
    for (let i = count - 1; i >= 0; i--) values[i] = this.pop();
    return values;
  }

  setLocal(slot: number, value: Value): void {
    this.domain.effort.spend(this.locals.length >> 4);
    this.locals = this.locals.with(slot, value);
  }
}
