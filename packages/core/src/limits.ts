/** The size of a message, in UTF-8: 256 KiB. */
export const MAX_MESSAGE_BYTES = 262_144;

/** How deep branches and tags may nest. */
export const MAX_DEPTH = 32;

/** How many entries a cache holds before it starts afresh. */
export const MAX_CACHE_ENTRIES = 999;

/** Whole numbers within this bit mask are formatted only once. Most counts are. */
export const SMALL_INTEGERS = 1023;

/** The size of a catalog file: 64 MiB. */
export const MAX_FILE_BYTES = 67_108_864;
