import { printable } from '../../../values/excerpt.js';

const MAX_LENGTH = 60;

/** A user's text, made short and safe enough for an error message. */
export function quote(text: string): string {
  return `"${printable(text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text)}"`;
}
