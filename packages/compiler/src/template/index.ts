export { type TemplateOptions, translateTemplate } from './translate-template.ts';
