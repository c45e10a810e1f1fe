import {
  forArgument,
  RUNS_CODE,
  type Effects,
  type Keeping,
  type Reading,
} from '../../../vm/effects.js';

/**
 * A built-in's effects by argument, where the last of `count` is the context. That can only be for
 * the first parameter, and each other argument is for the parameter in its place or for the next.
 */
export function effectsWithContext(effects: Effects, count: number): Effects {
  const reads: Reading[] = [];
  const keeps: Keeping[] = [];
  // The argument that names a field is no longer sure to be the next.
  const reading = (parameter: number): Reading => {
    const declared = forArgument(effects.reads, parameter);
    return declared === 'field' ? 'whole' : declared;
  };
  const keeping = (parameter: number): Keeping => {
    const declared = forArgument(effects.keeps, parameter);
    return declared === 'field' ? 'members' : declared;
  };
  for (let i = 0; i < count - 1; i++) {
    reads.push(covering(reading(i), reading(i + 1), 'shape', 'escapes'));
    keeps.push(covering(keeping(i), keeping(i + 1), 'nothing', 'anything'));
  }
  reads.push(reading(0));
  keeps.push(keeping(0));
  return effects.calls === undefined ? { ...effects, pure: false, reads, keeps } : RUNS_CODE;
}

function covering<T>(first: T, second: T, least: T, most: T): T {
  if (first === least || first === second) return second;
  return second === least ? first : most;
}
