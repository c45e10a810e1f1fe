// Bytes to text. What is not valid in the encoding becomes a mark that JSON allows nowhere, so
// the fault surfaces in its own record, on its own line, after the records before it.
import { Buffer, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { quote } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';
import { detectEncoding } from './detect-encoding.js';
import { OTHER_MARK, UTF8_MARKS } from './invalid-bytes.js';

export interface Decoder {
  /** The text of whole characters. The bytes of a split one are kept for the next call. */
  write(bytes: Uint8Array): string;
  end(): string;
}

type Whatwg = typeof import('@exodus/bytes/encoding.js');

const LONE_SURROGATE = /\p{Surrogate}/gu;
const NO_BYTES = Buffer.alloc(0);

/** The standard name for a WHATWG label such as `latin1`. */
export function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label.replace(/^utf16/i, 'utf-16')).encoding;
  } catch {
    const examples = 'utf-8, utf-16le, windows-1252 or shift_jis';
    throw invalidOption(`Expected an encoding such as ${examples}, but found ${quote(label)}`);
  }
}

/** Whether `head` has enough of the input's first bytes to show a byte-order mark. */
export function showsEncoding(head: Uint8Array): boolean {
  return head.length >= (head[0] === 0xef ? 3 : 2);
}

export async function decoderFor(head: Uint8Array, declared: string | undefined): Promise<Decoder> {
  const encoding = detectEncoding(head, declared);
  return utfDecoder(encoding) ?? legacyDecoder(encoding, await import('@exodus/bytes/encoding.js'));
}

/** It cannot wait for an import, so bundlers do not see that it may need the legacy decoders. */
export function decodeWhole(bytes: Uint8Array, declared?: string): string {
  const encoding = detectEncoding(bytes, declared);
  const decoder =
    utfDecoder(encoding) ??
    legacyDecoder(encoding, createRequire(import.meta.url)('@exodus/bytes/encoding.js') as Whatwg);
  return decoder.write(bytes) + decoder.end();
}

function utfDecoder(encoding: string): Decoder | undefined {
  if (encoding === 'utf-8') return utf8Decoder();
  return encoding === 'utf-16le' || encoding === 'utf-16be' ? utf16Decoder(encoding) : undefined;
}

export function utf8Decoder(): Decoder {
  return unicodeDecoder(wholeUtf8, decodeUtf8);
}

function unicodeDecoder(
  wholeLength: (bytes: Buffer) => number,
  decode: (bytes: Buffer) => string,
): Decoder {
  let held = NO_BYTES;
  return {
    write(chunk) {
      const bytes =
        held.length > 0
          ? Buffer.concat([held, chunk])
          : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
      const length = wholeLength(bytes);
      // A copy, since the source may fill the same buffer again.
      held = length === bytes.length ? NO_BYTES : Buffer.from(bytes.subarray(length));
      return decode(bytes.subarray(0, length));
    },
    end: () => decode(held),
  };
}

function sequenceLength(lead: number): number {
  return lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The length without a last character that is cut short. */
export function wholeUtf8(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= bytes.length - 3 && bytes[at] >= 0x80; at--)
    if (at + sequenceLength(bytes[at]) > bytes.length) return at;
  return bytes.length;
}

export function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = '';
  let start = 0;
  for (let at = 0; at < bytes.length;) {
    const end = at + sequenceLength(bytes[at]);
    if (bytes[at] < 0x80 || isUtf8(bytes.subarray(at, end))) {
      at = end;
    } else {
      text += bytes.toString('utf8', start, at) + String.fromCharCode(0, UTF8_MARKS + bytes[at]);
      start = ++at;
    }
  }
  return text + bytes.toString('utf8', start);
}

function utf16Decoder(encoding: 'utf-16le' | 'utf-16be'): Decoder {
  const bigEndian = encoding === 'utf-16be';
  const evenLength = (bytes: Buffer): number => bytes.length - (bytes.length % 2);
  return unicodeDecoder(
    (bytes) => {
      const length = evenLength(bytes);
      const endsInLeadSurrogate = (bytes[length - (bigEndian ? 2 : 1)] & 0xfc) === 0xd8;
      return endsInLeadSurrogate ? length - 2 : length;
    },
    (bytes) => {
      const units = bytes.subarray(0, evenLength(bytes));
      const text = (bigEndian ? Buffer.from(units).swap16() : units).toString('utf16le');
      const oddByte = units.length < bytes.length ? OTHER_MARK : '';
      return text.replace(LONE_SURROGATE, OTHER_MARK) + oddByte;
    },
  );
}

/** Node's own decoders are ICU's, whose tables differ from WHATWG's for many encodings. */
function legacyDecoder(encoding: string, { TextDecoder }: Whatwg): Decoder {
  const decoder = new TextDecoder(encoding);
  const marked = (text: string): string => text.replaceAll('\ufffd', OTHER_MARK);
  return {
    write: (bytes) => marked(decoder.decode(bytes, { stream: true })),
    end: () => marked(decoder.decode()),
  };
}
