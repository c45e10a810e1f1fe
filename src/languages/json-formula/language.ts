import type { Language } from '../../engine/environment.js';
import { hostRecords } from '../../library/host-functions.js';
import { Library, type Edition } from '../../library/library.js';
import { unwrap } from '../../values/types.js';
import { namedZone } from './dates/zones.js';
import { EDITION_1_1 } from './editions/first.js';
import { EDITION_2_0 } from './editions/second.js';
import { checkLocale } from './functions/casing.js';
import { ENGINE_STATE } from './state.js';

export type JsonFormulaEdition = '1.1' | '2.0';

const EDITIONS: Record<string, Edition> = {
  '1.1': {
    ...EDITION_1_1,
    advice: (name) =>
      EDITION_2_0.builtins.has(name)
        ? "It is new in edition 2.0: set the edition to '2.0'"
        : undefined,
  },
  '2.0': EDITION_2_0,
};

export const JSON_FORMULA: Language = {
  name: 'json-formula',
  editions: Object.keys(EDITIONS),
  track: 'when-hooked',
  library(edition, { functions, locale, timeZone }) {
    if (locale !== undefined) checkLocale(locale);
    if (timeZone !== undefined) namedZone(timeZone);
    return new Library(EDITIONS[edition], hostRecords(functions));
  },
  configure({ toNumber }, states, isEngine) {
    states.set(ENGINE_STATE, { toNumber, registry: isEngine ? new Map() : undefined });
  },
  // A result that is a host's field is handed out as its value.
  finish: (result) => (result instanceof Date ? result : unwrap(result)),
};
