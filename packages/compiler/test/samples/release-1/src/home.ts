import { defineMessages } from '@glossa/core';

export const home = defineMessages('home', { title: 'Welcome back' });
