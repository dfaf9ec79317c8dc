import config from '../../jest.config.js';

export default {
  ...config,
  rootDir: '../..',
  roots: ['test/packaging'],
  testPathIgnorePatterns: [],
};
