// The paths of the input that a program reads. A record cut down to them gives the same result, or
// error, as the whole one. Cutting keeps all of what is at a path's end, and on the way there every
// scalar, every array's length and every object that is there, with only the keys that lead on.
import type { Fields } from '../values/types.js';
import type { Routine } from '../vm/routine.js';
import { remembered } from './domain.js';
import { orElse, type Effort } from './effort.js';
import { Flow } from './flow.js';
import type { Place } from './places.js';

/** No path starts with another. The empty path is the whole record. */
export type FieldPaths = readonly (readonly string[])[];

const WHOLE_RECORD = frozen([[]]);

export function fieldsRead(main: Routine): FieldPaths {
  return orElse(WHOLE_RECORD, () => {
    const { input, effort } = new Flow(main).domain;
    return frozen(pathsFrom(input, effort, []));
  });
}

/** A place that is read for its type alone is kept whole too, since no path can ask for less. */
function pathsFrom(place: Place, effort: Effort, paths: string[][]): string[][] {
  const before = paths.length;
  if (!place.isReadWhole) {
    for (const [key, child] of place.children)
      if (typeof key === 'string') pathsFrom(child, effort, paths);
  }
  if (place.isReadWhole || (paths.length === before && place.parent !== undefined)) {
    effort.spend(place.path.length);
    paths.push(place.path as string[]);
  }
  return paths;
}

/**
 * The fields to keep for evaluations with these globals. One that replaces a built-in has the
 * source compiled again, to code that may read anything.
 */
export function fieldsUnder(
  main: Routine,
  fields: FieldPaths,
  globals?: Fields | null,
): FieldPaths {
  if (globals === undefined || globals === null) return fields;
  const isReplaced = (name: string): boolean =>
    name.startsWith('$') && (Object.hasOwn(globals, name) || Object.hasOwn(globals, name.slice(1)));
  return main.bytecode.inlined.some(isReplaced) ? WHOLE_RECORD : fields;
}

interface Branch {
  isEnd: boolean;
  readonly next: Map<string, Branch>;
}

/** The fewest paths that keep all that any of the lists does. */
export function mergeFields(lists: Iterable<FieldPaths>): FieldPaths {
  const root: Branch = { isEnd: false, next: new Map() };
  const ends: [readonly string[], Branch[]][] = [];
  for (const paths of lists) {
    for (const path of paths) {
      const way = [root];
      for (const name of path) {
        const { next } = way[way.length - 1];
        way.push(remembered(next, name, () => ({ isEnd: false, next: new Map() })));
      }
      const end = way.pop() as Branch;
      if (!end.isEnd) ends.push([path, way]);
      end.isEnd = true;
    }
  }
  return frozen(ends.filter(([, way]) => !way.some(({ isEnd }) => isEnd)).map(([path]) => path));
}

function frozen(paths: (readonly string[])[]): FieldPaths {
  return Object.freeze(paths.map((path) => Object.freeze(path)));
}
