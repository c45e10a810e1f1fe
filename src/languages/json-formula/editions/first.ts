import { bind } from '../../../library/binding.js';
import { EXACT_LITERAL } from '../../../library/exact-literals.js';
import { byName, type Edition } from '../../../library/library.js';
import { finite } from '../../../library/numbers.js';
import { builtin, type FunctionRecord } from '../../../library/records.js';
import { GIVES_SCALAR } from '../../../vm/effects.js';
import { coercionBy } from '../arguments.js';
import { accumulatorPrimitives } from '../functions/accumulators.js';
import { AGGREGATE_FUNCTIONS } from '../functions/aggregates.js';
import { ARRAY_FUNCTIONS } from '../functions/arrays.js';
import { CASING_FUNCTIONS } from '../functions/casing.js';
import { CONVERSION_FUNCTIONS } from '../functions/conversion.js';
import { DATE_FUNCTIONS } from '../functions/dates.js';
import { DEBUG_FUNCTION } from '../functions/debug.js';
import { LOGIC_FUNCTIONS } from '../functions/logic.js';
import { MATH_FUNCTIONS } from '../functions/math.js';
import { OBJECT_FUNCTIONS } from '../functions/objects.js';
import { linkRegistered, registering } from '../functions/register.js';
import { SEQUENCE_FUNCTIONS } from '../functions/sequences.js';
import { TEXT_FUNCTIONS } from '../functions/text.js';
import { SEMANTICS } from '../semantics.js';

const NAMES = { pattern: /^_[\w$]*$/, start: '_' };

export const REGISTER_HEADING = {
  name: 'register',
  summary: 'Defines a function of one argument, which its body reads as @. Gives {}.',
};

// Only a parameter of a single type coerces, so all that it lists must be that one type.
const coerce = coercionBy((listed, _type, { elementTypes }) =>
  elementTypes.length > 1 ? 0 : listed,
);

export const FUNCTIONS_BY_TOPIC: Readonly<Record<string, readonly FunctionRecord[]>> = {
  Numbers: MATH_FUNCTIONS,
  Aggregates: AGGREGATE_FUNCTIONS,
  Logic: LOGIC_FUNCTIONS,
  Text: [...CASING_FUNCTIONS, ...TEXT_FUNCTIONS],
  'Text or arrays': SEQUENCE_FUNCTIONS,
  Arrays: ARRAY_FUNCTIONS,
  Objects: OBJECT_FUNCTIONS,
  Conversion: CONVERSION_FUNCTIONS,
  'Dates and times': DATE_FUNCTIONS,
  'Defining and debugging': [DEBUG_FUNCTION, registering(REGISTER_HEADING, NAMES, false)],
};

export const EDITION_1_1: Edition = {
  name: '1.1',
  semantics: SEMANTICS,
  builtins: byName([
    ...Object.values(FUNCTIONS_BY_TOPIC).flat(),
    ...accumulatorPrimitives(SEMANTICS.operate),
    EXACT_LITERAL,
    // A literal such as 1e999 is an error only when it is reached.
    builtin({
      name: '%overflow',
      parameters: [],
      effects: GIVES_SCALAR,
      body: () => finite(Infinity, 'the literal'),
    }),
  ]),
  bind: (record, argumentCount) => bind(record, argumentCount, coerce),
  late: linkRegistered(NAMES),
};
