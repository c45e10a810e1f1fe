import type { PickedPaths } from '../bytecode/bytecode.js';
import type { Semantics } from './contracts.js';
import type { Machine } from './machine.js';
import { linkPath, readPath, type Path } from './paths.js';
import { arrayBytes, payForNumber, Shape } from './shapes.js';

/** An array or object expression of nothing but paths, which is built with no stack between. */
export class Picks {
  readonly paths: readonly Path[];
  readonly shape: Shape | undefined;

  constructor(picked: PickedPaths, semantics: Semantics) {
    this.paths = Object.values(picked).map((names) => linkPath(names, semantics));
    this.shape = Array.isArray(picked) ? undefined : new Shape(Object.keys(picked));
  }

  from(node: unknown, machine: Machine): object {
    const { paths, shape } = this;
    if (shape === undefined) return this.arrayFrom(node, machine);
    const object = shape.begin(machine);
    for (let i = 0; i < paths.length; i++)
      shape.set(object, i, readPath(node, paths[i], machine), machine);
    return object;
  }

  private arrayFrom(node: unknown, machine: Machine): unknown[] {
    const { paths } = this;
    const array = new Array<unknown>(paths.length);
    machine.allocate(arrayBytes(paths.length));
    for (let i = 0; i < paths.length; i++)
      array[i] = payForNumber(readPath(node, paths[i], machine), machine);
    return array;
  }
}
