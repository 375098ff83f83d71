export * from '../greet/route';
