export { default } from './slow';
