import { quote } from '../../../values/describe.js';
import { jsonataError } from '../errors.js';
import { analyseMarker, type Marker } from './date-marker.js';

/** Splits a date picture into literal text and markers. A doubled bracket stands for itself. */
export function splitDatePicture(picture: string): (string | Marker)[] {
  const parts: (string | Marker)[] = [];
  let literal = '';
  let index = 0;
  while (index < picture.length) {
    const character = picture[index];
    const isEscape = (character === '[' || character === ']') && picture[index + 1] === character;
    if (isEscape || character !== '[') {
      literal += character;
      index += isEscape ? 2 : 1;
      continue;
    }
    const end = picture.indexOf(']', index) + 1;
    if (end === 0) {
      throw jsonataError(
        'D3135',
        `Expected a "]" to close the marker ${quote(picture.slice(index))}`,
      );
    }
    if (literal !== '') parts.push(literal);
    parts.push(analyseMarker(picture.slice(index, end)));
    literal = '';
    index = end;
  }
  if (literal !== '') parts.push(literal);
  return parts;
}
