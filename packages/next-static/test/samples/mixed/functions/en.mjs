export default { twice: ({ n }) => `twice ${n * 2}`, thrice: ({ n }) => `thrice ${n * 3}` };
