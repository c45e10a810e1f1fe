import { quote } from '../../../values/describe.js';
import { jsonataError, valueError } from '../errors.js';
import { COMPONENTS, type Component } from './date-components.js';
import { analyseFormatToken, type IntegerPicture, type LetterCase } from './integer-picture.js';

/** Without a limit, a short picture could ask for any amount of padding. */
const MAX_WIDTH = 100;

interface Width {
  readonly min?: number;
  readonly max?: number;
}

/** A bracketed part of a date picture: `[` letter, presentation, modifier, `,` width `]`. */
export interface Marker {
  readonly source: string;
  readonly letter: string;
  readonly component: Component;
  /** Absent when the marker asks for a name, and for the components that are only ever text. */
  readonly picture: IntegerPicture | undefined;
  /** The case of a name. */
  readonly letterCase: LetterCase;
  /** Whether the modifier `t` asks for UTC to be written as "Z". */
  readonly isTraditional: boolean;
  readonly width: Width | undefined;
}

/** `source` is the marker with its brackets. */
export function analyseMarker(source: string): Marker {
  const text = source.slice(1, -1).replace(/\s/g, '');
  const letter = text.charAt(0);
  const component = COMPONENTS.get(letter);
  if (component === undefined) {
    const letters = [...COMPONENTS.keys()].join('');
    throw valueError(
      'D3132',
      `Expected a marker to start with one of ${letters}, found ${quote(source)}`,
      letter,
    );
  }

  // Earlier commas are grouping separators.
  const comma = text.lastIndexOf(',');
  const width = comma < 0 ? undefined : readWidth(text.slice(comma + 1), source);
  const modifiers = text.slice(1, comma < 0 ? undefined : comma) || component.presentation;
  const modifier = /.[acot]$/.test(modifiers) ? modifiers.at(-1) : undefined;
  const token = modifier === undefined ? modifiers : modifiers.slice(0, -1);

  const isText = /^[Nn]/.test(token) || 'PCE'.includes(letter);
  const picture = isText ? undefined : analyseFormatToken(token, modifier === 'o');
  return {
    source,
    letter,
    component,
    picture: picture && widen(picture, letter, width),
    letterCase: token.startsWith('Nn') ? 'title' : token.startsWith('N') ? 'upper' : 'lower',
    isTraditional: modifier === 't',
    width,
  };
}

export function noNames({ source }: Marker): Error {
  return jsonataError(
    'D3133',
    `Expected a month, a weekday or am/pm to go by name, found ${quote(source)}`,
  );
}

function readWidth(text: string, source: string): Width {
  const [min, max] = text.split('-', 2).map((bound) => {
    const value = parseInt(bound, 10);
    if (value > MAX_WIDTH) {
      throw jsonataError(
        'D3142',
        `Expected a width of at most ${MAX_WIDTH}, found ${quote(source)}`,
      );
    }
    return Number.isNaN(value) ? undefined : value;
  });
  return { min, max };
}

/**
 * A minimum width pads a number with zeros, and a year's maximum width is its exact width.
 * Fractions pad on the other side, and zones ignore widths.
 */
function widen(picture: IntegerPicture, letter: string, width: Width | undefined): IntegerPicture {
  if (picture.kind !== 'digits' || width === undefined || 'fZz'.includes(letter)) return picture;
  const padded = Math.max(picture.mandatoryDigits, width.min ?? 0);
  return { ...picture, mandatoryDigits: letter === 'Y' ? (width.max ?? padded) : padded };
}
