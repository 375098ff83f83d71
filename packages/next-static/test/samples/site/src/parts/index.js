export { HomePart } from './home-part';
export * from './about-part';
export { Shared } from './shared';
