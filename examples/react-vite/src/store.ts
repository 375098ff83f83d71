import { createStore } from 'virtual:glossa/store';

/** Detects the visitor's language, remembers a choice, and keeps `<html lang dir>` right. */
export const store = createStore();
