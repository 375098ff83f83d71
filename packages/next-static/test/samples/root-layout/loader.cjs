module.exports = (source) => source.replace('USER_LOADER', 'replaced by the user');
