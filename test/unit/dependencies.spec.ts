import { readFileSync } from 'node:fs';

const read = (file: string) => JSON.parse(readFileSync(file, 'utf8'));

// An install from the tarball has no lock file, and src/platform/database uses the internals of these two.
it.each(['pg', 'typeorm'])('%s is pinned to the version that the tests run', (name) => {
  expect(read('package.json').dependencies[name]).toBe(
    read(`node_modules/${name}/package.json`).version,
  );
});
