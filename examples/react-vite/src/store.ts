import { i18n } from 'virtual:glossa';
import { createBrowserStore } from '@glossa/core/browser';

/** Detects the visitor's language, remembers a choice, and keeps `<html lang dir>` right. */
export const store = createBrowserStore(i18n);
