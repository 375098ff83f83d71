export default { twice: ({ n }) => `doble ${n * 2}` };
