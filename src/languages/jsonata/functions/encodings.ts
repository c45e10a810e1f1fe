import { quote } from '../../../values/describe.js';
import { GIVES_TEXT } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { configurationOf } from '../configuration.js';
import { valueError } from '../errors.js';
import { builtin, type Builtin } from './builtin.js';

/** Making a decoder, and perhaps its exception. */
const DECODING_WORK = 1000;

function converter(
  name: string,
  summary: string,
  convert: (text: string, machine: Machine) => string,
): Builtin {
  return builtin({
    name,
    parameters: ['text: string'],
    takesContext: true,
    returns: 'string',
    summary,
    cost: { call: 40, perCharacter: 8, builds: 'copy' },
    effects: GIVES_TEXT,
    body(machine, text) {
      try {
        return convert(text, machine);
      } catch (error) {
        if (!(error instanceof URIError)) throw error;
        const message = `${name}() expected well-formed text, but found ${quote(text)}`;
        throw valueError('D3140', message, text);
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
function bytesOfBase64(text: string): string {
  const digits = text
    .split('=', 1)[0]
    .replaceAll('-', '+')
    .replaceAll('_', '/')
    .replace(/[^A-Za-z0-9+/]+/g, '');
  return atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
}

function decodeBase64(text: string, machine: Machine): string {
  const bytes = bytesOfBase64(text);
  if (configurationOf(machine).isDropIn || !/[\x80-\xff]/.test(bytes)) return bytes;
  machine.charge(DECODING_WORK);
  const octets = new Uint8Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) octets[i] = bytes.charCodeAt(i);
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(octets);
  } catch (error) {
    // Binary data stays whole, so that $base64encode gives it back.
    if (error instanceof TypeError) return bytes;
    throw error;
  }
}

export const ENCODING_FUNCTIONS = [
  converter(
    '$base64encode',
    'Base 64 for text whose characters each stand for a byte.',
    encodeBase64,
  ),
  converter(
    '$base64decode',
    'The text that base 64 stands for in UTF-8. Other bytes give one character each.',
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
