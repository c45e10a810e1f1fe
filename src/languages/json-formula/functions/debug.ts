import { forHost } from '../../../library/host-functions.js';
import { builtin } from '../../../library/records.js';
import type { JsonValue } from '../../../values/types.js';
import { RUNS_CODE } from '../../../vm/effects.js';
import { Closure } from '../../../vm/frames.js';
import { evaluateClosure } from '../../../vm/scheduler.js';

export const DEBUG_FUNCTION = builtin({
  name: 'debug',
  parameters: ['value: any', 'shown?: any|expression'],
  returns: 'any',
  summary:
    "Gives the value back, and reports it, or what is to be shown for it, to the host's debug callback.",
  effects: { ...RUNS_CODE, keeps: ['elements', 'nothing'], result: 'any' },
  body(machine, value, shown = value) {
    const reported = shown instanceof Closure ? evaluateClosure(machine, shown, value) : shown;
    // The host may keep what it is shown.
    machine.retain();
    if (machine.watched)
      machine.report({ kind: 'value', value: forHost(reported, machine) as JsonValue });
    return value;
  },
});
