const { existsSync, writeFileSync } = require('node:fs');

module.exports = {
  name: 'own',
  modifyConfig: (config) => ({ ...config, generateBuildId: () => 'own-build-id' }),
  onBuildComplete({ outputs }) {
    const found = outputs.staticFiles.filter(({ filePath }) => existsSync(filePath));
    writeFileSync('adapter.json', JSON.stringify({ total: outputs.staticFiles.length, found }));
  },
};
