import type { TranslatorOptions } from '@glossa/core';

// The loader replaces this module. Being functions, the formatters cannot travel with a slice.

export const formatters: TranslatorOptions['formatters'] = undefined;
