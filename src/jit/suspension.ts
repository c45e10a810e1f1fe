// A routine that calls others becomes a generator. It yields each Transfer, and waits as a frame.
import type { List } from '../values/types.js';
import type { Task } from '../vm/frames.js';
import type { Frame, Machine } from '../vm/machine.js';
import type { Translation } from '../vm/routine.js';

type Coroutine = (
  machine: Machine,
  input: unknown,
  captured: List,
  base: number,
  frame: Frame,
) => Task;

class GeneratorFrame implements Frame {
  /** The generator sets it before each call. */
  scope: unknown = undefined;
  mark: number | undefined = undefined;
  generator!: Task;

  constructor(readonly base: number) {}

  advance(machine: Machine, value: unknown): unknown {
    const step = this.generator.next(value);
    if (!step.done) machine.frames.push(this);
    return step.value;
  }

  resume(machine: Machine, value: unknown): unknown {
    machine.frames.pop();
    return this.advance(machine, value);
  }

  /** The generator only gives the error its place, and throws it on. */
  recover(_: Machine, error: unknown): unknown {
    return this.generator.throw(error);
  }
}

export function suspendable(coroutine: Coroutine): Translation {
  return (machine, input, captured, base) => {
    const frame = new GeneratorFrame(base);
    frame.generator = coroutine(machine, input, captured, base, frame);
    return frame.advance(machine, undefined);
  };
}
