import { quote } from '../../../values/describe.js';
import { GIVES_TEXT } from '../../../vm/effects.js';
import { jsonataError } from '../errors.js';
import { builtin, type Builtin } from './builtin.js';

function converter(name: string, summary: string, convert: (text: string) => string): Builtin {
  return builtin({
    heading: `${name}(text)`,
    signature: '<s-:s>',
    summary,
    cost: 40,
    effects: GIVES_TEXT,
    body(machine, text: string) {
      machine.scan(text);
      machine.charge(8 * text.length);
      try {
        return machine.built(convert(text));
      } catch (error) {
        if (!(error instanceof URIError)) throw error;
        throw jsonataError(
          'D3140',
          `${name}() expected well-formed text, but found ${quote(text)}`,
        );
      }
    },
  });
}

function encodeBase64(text: string): string {
  const lowByte = (character: string): string =>
    String.fromCharCode(character.charCodeAt(0) & 0xff);
  return btoa(text.replace(/[\u0100-\uffff]/g, lowByte));
}

/** Takes the URL-safe alphabet too, and passes over whatever is in neither. */
function decodeBase64(text: string): string {
  const digits = text
    .split('=', 1)[0]
    .replaceAll('-', '+')
    .replaceAll('_', '/')
    .replace(/[^A-Za-z0-9+/]+/g, '');
  return atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
}

export const ENCODING_FUNCTIONS = [
  converter(
    '$base64encode',
    'Base 64 for text whose characters each stand for a byte.',
    encodeBase64,
  ),
  converter(
    '$base64decode',
    'The bytes that base 64 stands for, one character each.',
    decodeBase64,
  ),
  converter(
    '$encodeUrlComponent',
    'The text escaped for use as one part of a URL.',
    encodeURIComponent,
  ),
  converter('$encodeUrl', 'A whole URL escaped, with its delimiters left alone.', encodeURI),
  converter(
    '$decodeUrlComponent',
    'One part of a URL with its escapes undone.',
    decodeURIComponent,
  ),
  converter('$decodeUrl', 'A whole URL with its escapes undone, but for delimiters.', decodeURI),
];
