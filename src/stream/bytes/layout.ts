// What the scanner in assembly/ and its JavaScript agree on. Both compilers read this file.

/** The most bytes that one call scans. A longer record is scanned in several calls. */
export const WINDOW_SIZE = 128 * 1024;
/** Deeper records are left to the text reader. */
export const MOST_DEPTH = 250;

// Regions of memory, by address. Loads run past a region's data, so each ends in padding.
const PADDING = 128;
/** The scanner's state and then its stack: all that must be kept to resume it. */
export const STATE = 0;
export const STACK = 128;
export const STATE_END = STACK + 1024;
/** For what AssemblyScript itself places. */
export const STATIC_DATA = STATE_END;
export const WINDOW = WINDOW_SIZE >> 2;
/** One bit for each byte of the window, placed so that a byte's address is its bit's number. */
export const MARKS = WINDOW >> 3;
/** A key with its escapes undone. */
export const PLAIN_KEY = WINDOW + WINDOW_SIZE + PADDING;
export const TAPE = PLAIN_KEY + WINDOW_SIZE + PADDING;
/** The longest tape is that of `[][][]`, with three entries for two bytes. */
export const SHORTCUT = TAPE + 24 * WINDOW_SIZE + PADDING;
export const SHORTCUT_SIZE = 16 * 1024;
/** The lines that a projection has made of the window. */
export const LINES = SHORTCUT + SHORTCUT_SIZE + PADDING;
export const LINES_SIZE = 4 * WINDOW_SIZE;
export const FIELDS = LINES + LINES_SIZE + PADDING;

// The first words of the state, which report on a call.
/** The offset in the window before which all is dealt with. Negative in a resumed record. */
export const SETTLED = 0;
/** Line feeds before `SETTLED`, since the offset that was settled before the call. */
export const SETTLED_LINES = 1;
/** Where the next window must start. */
export const RESUME_AT = 2;
export const RECORD_COUNT = 3;
export const TAPE_WORDS = 4;
/** Whether a comma must come at `SETTLED`. */
export const IS_AFTER_ITEM = 5;
/** How many bytes there are at `LINES`. */
export const LINE_BYTES = 6;

// A field is a node of the tree of wanted paths, and is known by its offset from FIELDS. Its words
// are its name's offset and length, its children's offset and count, a bit for each of their names'
// lengths, modulo 32, and its parent. Children are sorted by that length, and then by their bytes.
export const FIELD_SIZE_BITS = 5;
export const FIELD_SIZE = 1 << FIELD_SIZE_BITS;
/** A level of the scanner's stack has 24 bits for a field. */
export const MOST_FIELDS = 1 << (24 - FIELD_SIZE_BITS);
export const NO_FIELD = 0;
export const ROOT_FIELD = FIELD_SIZE;
/** The count of children when everything beneath is wanted. */
export const ALL_CHILDREN = -1;

// The tape has four words for each wanted value: its kind with its traits, its field, and then a
// double or two offsets from the start of the record.
export const ENTRY_WORDS = 4;
export const KIND_BITS = 15;
export const NULL = 0;
export const FALSE = 1;
export const TRUE = 2;
/** Has its offset above its traits, from `NUMBER_OFFSET_SHIFT`. */
export const NUMBER = 3;
/** Has no escapes. The offsets leave out its quotes. */
export const STRING = 4;
/** Left to JSON.parse: a whole array or object, a string with escapes, or a hard number. */
export const SOURCE = 5;
export const ARRAY = 6;
export const OBJECT = 7;
export const CLOSE = 8;
/** Follows a record's values, with the line feeds before it and its offsets in the window. */
export const RECORD = 9;
/** Stands for a run of records that a projection has printed, with their offsets from `LINES`. */
export const PRINTED = 10;

// Traits.
export const NOT_ASCII = 16;
export const HAS_LONG_INTEGER = 32;
export const HAS_LINE_ENDING = 64;
/** A screen has found that the program is true of the record. */
export const PASSES = 128;
export const NUMBER_OFFSET_SHIFT = 8;

// A shortcut deals with plain records in the program's place. Its table starts with its kind, and
// has the texts that it needs at its end. Offsets are from `SHORTCUT`.
export const NO_SHORTCUT = 0;
/** Tests follow, and the first is the one to start at. */
export const SCREEN = 1;
/** Picks follow, up to one with no field. */
export const PROJECTION = 2;
export const FIRST_ROW = 8;

// A test has a number as a double, its field, a text's offset and length, and then where to go for
// each of these, after those for NULL, FALSE and TRUE: to the offset of a test, or to an end.
export const TEST_SIZE = 56;
export const IF_MISSING = 3;
export const IF_LESS = 4;
export const IF_EQUAL = 5;
export const IF_GREATER = 6;
export const IF_SAME_TEXT = 7;
export const IF_OTHER_TEXT = 8;
export const UNDECIDED = 0;
export const PROVED_FALSE = 1;
export const PROVED_TRUE = 2;

// A pick has its field, the offset and length of the text before it, and these traits.
export const PICK_SIZE = 16;
/** A string is printed without its quotes. */
export const IS_RAW = 1;
export const MISSING_IS_NULL = 2;
