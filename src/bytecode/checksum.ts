/** The remainder of each byte, and then of each byte with one, two and three zeros after it. */
const TABLE = new Int32Array(4 * 256);
for (let i = 0; i < TABLE.length; i++) {
  let remainder = i < 256 ? i : TABLE[i - 256];
  for (let bit = 0; bit < 8; bit++)
    remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  TABLE[i] = remainder;
}

/** The CRC-32 of zlib and PNG, over the bytes before `end`. Four at a time need not wait for each other. */
export function crc32(bytes: ArrayLike<number>, end: number): number {
  let crc = -1;
  let i = 0;
  for (; i + 4 <= end; i += 4) {
    crc =
      TABLE[768 + ((crc ^ bytes[i]) & 0xff)] ^
      TABLE[512 + (((crc >>> 8) ^ bytes[i + 1]) & 0xff)] ^
      TABLE[256 + (((crc >>> 16) ^ bytes[i + 2]) & 0xff)] ^
      TABLE[((crc >>> 24) ^ bytes[i + 3]) & 0xff];
  }
  for (; i < end; i++) crc = TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}
