export default { once: 'simple {n}', twice: ({ n }) => `doble ${n * 2}` };
