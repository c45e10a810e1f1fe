import { jsonataError } from '../errors.js';

const MAX_LENGTH = 100_000;

/** Bounds the memory that an analysis takes, and the length of what it writes. */
export function checkPictureLength({ length }: string): void {
  if (length <= MAX_LENGTH) return;
  throw jsonataError(
    'D3142',
    `Expected a picture of at most ${MAX_LENGTH} characters, found ${length}`,
  );
}
