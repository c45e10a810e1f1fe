// RFC 1952. zlib's own reader of gzip stops without a word at padding between members, and drops
// its last output when it meets a fault. So it inflates, and the framing is read here.
import { Buffer } from 'node:buffer';
import { crc32, gunzipSync } from 'node:zlib';
import { ByteQueue } from './byte-queue.js';
import { gzipError, GZIP_SIGNATURE } from './compression.js';
import { inflate, MOST_AT_ONCE } from './inflate.js';

const DEFLATE = 8;
const MEMBER_START = Buffer.from([...GZIP_SIGNATURE, DEFLATE]);
const Flag = { headerChecksum: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 } as const;

const truncated = (): Error => gzipError('truncated: it ends too soon');

/** Inflates no faster than it is read, and gives what came before a fault ahead of the error. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const input = new ByteQueue(chunks[Symbol.asyncIterator](), truncated);
  /** The shortcut is not tried twice on a chunk in which it has failed. */
  let hardChunk = 0;
  while (await skipPadding(input)) {
    const text = input.chunkCount === hardChunk ? undefined : wholeMembers(input);
    if (text === undefined) hardChunk = input.chunkCount;
    yield* text === undefined ? member(input) : [text];
  }
}

/** A log may have a member for each line, so those in hand are inflated together if they are sound. */
function wholeMembers(input: ByteQueue): Uint8Array | undefined {
  const end = input.held.lastIndexOf(MEMBER_START);
  if (end <= 0 || input.held.indexOf(MEMBER_START) > 0) return undefined;
  try {
    const options = { info: true, maxOutputLength: MOST_AT_ONCE };
    const { buffer, engine } = gunzipSync(input.held.subarray(0, end), options) as unknown as {
      buffer: Buffer;
      engine: { bytesWritten: number };
    };
    input.take(engine.bytesWritten);
    return buffer;
  } catch {
    return undefined;
  }
}

/** False at the end of the input. */
async function skipPadding(input: ByteQueue): Promise<boolean> {
  while (await input.fill()) {
    const start = input.held.findIndex((byte) => byte !== 0);
    input.take(start < 0 ? input.held.length : start);
    if (start >= 0) return true;
  }
  return false;
}

async function* member(input: ByteQueue): AsyncGenerator<Uint8Array> {
  await readHeader(input);
  let checksum = 0;
  let size = 0;
  for await (const text of inflate(input)) {
    checksum = crc32(text, checksum);
    size += text.length;
    yield text;
  }
  const trailer = await input.read(8);
  if (trailer.readUInt32LE(0) !== checksum) throw gzipError('damaged: incorrect data check');
  if (trailer.readUInt32LE(4) !== size % 2 ** 32)
    throw gzipError('damaged: incorrect length check');
}

async function readHeader(input: ByteQueue): Promise<void> {
  let checksum = 0;
  const read = async (length: number): Promise<Buffer> => {
    const bytes = await input.read(length);
    checksum = crc32(bytes, checksum);
    return bytes;
  };
  const skipText = async (): Promise<void> => {
    while ((await read(input.held.indexOf(0) + 1 || input.held.length || 1)).at(-1) !== 0);
  };
  for (const byte of GZIP_SIGNATURE) {
    if ((await read(1))[0] !== byte) throw gzipError('damaged: something else follows its end');
  }
  const [method, flags] = await read(8);
  if (method !== DEFLATE || flags & Flag.reserved) throw gzipError('damaged: invalid header');
  if (flags & Flag.extra) await read((await read(2)).readUInt16LE());
  if (flags & Flag.name) await skipText();
  if (flags & Flag.comment) await skipText();
  if (flags & Flag.headerChecksum && (await input.read(2)).readUInt16LE() !== (checksum & 0xffff))
    throw gzipError('damaged: incorrect header check');
}
