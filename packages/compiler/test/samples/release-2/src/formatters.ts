import { defineFormatters } from '@glossa/core';

export default defineFormatters({ bytes: (size) => `${size / 1000} kB` });
