// Tells compressed input by its first bytes.
import { FormulaError } from '../values/errors.js';
import { RecordError } from './record-error.js';

export const GZIP_SIGNATURE = [0x1f, 0x8b];

export interface Compression {
  readonly name: string;
  readonly signature: readonly number[];
  /** A command that writes the contents to standard output. */
  readonly tool: string;
}

const bytesOf = (text: string): number[] => Array.from(text, (unit) => unit.charCodeAt(0));

export const GZIP: Compression = { name: 'gzip', signature: GZIP_SIGNATURE, tool: 'gzip -dc' };

const COMPRESSIONS: readonly Compression[] = [
  GZIP,
  { name: 'zstd', signature: bytesOf('\x28\xb5\x2f\xfd'), tool: 'zstd -dc' },
  // pzstd starts with a skippable frame.
  { name: 'zstd', signature: bytesOf('\x50\x2a\x4d\x18'), tool: 'zstd -dc' },
  { name: 'xz', signature: bytesOf('\xfd7zXZ\0'), tool: 'xz -dc' },
  { name: 'lz4', signature: bytesOf('\x04\x22\x4d\x18'), tool: 'lz4 -dc' },
  { name: 'lzip', signature: bytesOf('LZIP\x01'), tool: 'lzip -dc' },
  { name: 'zip', signature: bytesOf('PK\x03\x04'), tool: 'unzip -p' },
  { name: '7-Zip', signature: bytesOf('7z\xbc\xaf\x27\x1c'), tool: '7z e -so' },
  { name: 'compress', signature: bytesOf('\x1f\x9d'), tool: 'gzip -dc' },
  ...Array.from('123456789', (level) => ({
    name: 'bzip2',
    signature: bytesOf(`BZh${level}1AY&SY`),
    tool: 'bzip2 -dc',
  })),
];

export function compressionOf(head: Uint8Array): Compression | undefined {
  return COMPRESSIONS.find(({ signature }) => signature.every((byte, i) => head[i] === byte));
}

/** Whether more bytes could yet make `head` a signature. */
export function startsSignature(head: Uint8Array): boolean {
  return COMPRESSIONS.some(
    ({ signature }) =>
      head.length < signature.length && head.every((byte, i) => signature[i] === byte),
  );
}

export function unsupported({ name, tool }: Compression): RecordError {
  const reason = `The input is compressed with ${name}, and only gzip is read. Decompress it first, as "${tool}" does`;
  return new RecordError('SyntaxError', 'unsupported-compression', reason, { line: 1 });
}

export function gzipError(fault: string): FormulaError {
  return new FormulaError('SyntaxError', 'invalid-gzip', `The gzip data is ${fault}`);
}
