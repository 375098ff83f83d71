export * from './about-part';
export { HomePart } from './home-part';
export { Shared } from './shared';
