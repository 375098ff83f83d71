export * from './BarrelMate.jsx';
export { Counter } from './Counter.jsx';
