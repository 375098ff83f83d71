import { Rule } from './rule';

export const useMDXComponents = () => ({ hr: Rule });
