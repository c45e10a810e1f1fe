// The functions that are written around a routine's body.
import type { DecodedRoutine } from '../bytecode/decoded.js';
import type { Mnemonic } from '../bytecode/instructions.js';
import { TRACK, type Settings } from '../vm/machine.js';
import { locateAt, type Routine } from '../vm/routine.js';
import { call, embed, js, type Code } from './code.js';
import type { Gate } from './contract.js';
import { isPlainlyTrue } from './operators.js';
import { literal } from './place.js';
import { IS_ARRAY } from './reads.js';
import { body, declarations } from './structure.js';
import { suspendable } from './suspension.js';

const located = (routine: Routine): Code => call(locateAt, js`error`, embed(routine), js`offset`);

const has = ({ instructions }: DecodedRoutine, ...names: Mnemonic[]): boolean =>
  instructions.some(({ name }) => names.includes(name));

/** Whether evaluations with these settings are watched, other than by a hook on their data. */
export function isAlwaysWatched({ track, debug }: Settings): boolean {
  return track === true || debug !== undefined;
}

/** A `Translation`, which the scheduler starts in place of the dispatch loop. */
export function routineFunction(
  routine: Routine,
  decoded: DecodedRoutine,
  settings: Settings,
): Code {
  const statements = js`${declarations(decoded, js`captured`)}
    try {
      ${body(decoded, {
        routine,
        settings,
        isWatched: isAlwaysWatched(settings),
        machine: js`machine`,
        root: js`machine.root`,
        globals: js`machine.globals`,
      })}
    } catch (error) {
      machine.stackTop = base;
      throw ${located(routine)};
    }
    machine.stackTop = base;
    return outcome;`;
  return has(decoded, 'Invoke')
    ? call(suspendable, js`function* (machine, input, captured, base, frame) { ${statements} }`)
    : js`function (machine, input, captured, base) { ${statements} }`;
}

/**
 * An `Entry`: a whole evaluation in one function. Readying a machine takes longer than a short rule
 * does, so that waits until something must be paid for. Loops soon pay, and so gain nothing from it.
 */
export function entryFunction(
  routine: Routine,
  decoded: DecodedRoutine,
  settings: Settings,
  gate: Gate,
): Code {
  const isAffordable = routine.cost <= settings.limits.work;
  const isStraight = routine.bytecode.routines.length === 1 && !has(decoded, 'Each', 'Invoke');
  if (!isAffordable || !isStraight || isAlwaysWatched(settings)) return literal(undefined);
  const machine = js`(machine ??= ${embed(gate.open)}(input, options))`;
  const globals = js`options?.globals`;
  const isHooked = js`typeof input === "object" && input !== null && input[${embed(TRACK)}] !== undefined ||`;
  const canReplace = routine.bytecode.inlined.length > 0;
  const needsStart = js`${canReplace ? js`${globals} !== undefined ||` : []} ${IS_ARRAY}(input) ||`;
  return js`function (input, options, wantsTruth) {
    if (${settings.track === 'when-hooked' ? isHooked : []} ${gate.hasOwnStart ? needsStart : []} false)
      return ${embed(gate.run)}(input, options, wantsTruth);
    let machine; ${declarations(decoded)}
    try {
      try {
        ${body(decoded, { routine, settings, isWatched: false, machine, root: js`input`, globals })}
      } catch (error) {
        throw ${located(routine)};
      }
      if (typeof outcome === "boolean") return outcome;
      if (outcome === ${literal(routine.semantics.missing)}) return wantsTruth ? false : outcome;
      if (wantsTruth && ${isPlainlyTrue(js`outcome`)}) return true;
      if (!wantsTruth && machine === undefined && typeof outcome !== "object" && outcome !== 0) return outcome;
      return ${embed(gate.conclude)}(outcome, ${machine}, wantsTruth);
    } catch (error) {
      throw ${embed(gate.explain)}(error);
    } finally {
      machine?.end();
    }
  }`;
}
