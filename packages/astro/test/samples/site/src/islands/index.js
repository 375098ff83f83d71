export { Counter } from './Counter.jsx';
export * from './BarrelMate.jsx';
