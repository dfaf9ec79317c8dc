import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

it.each([
  ['test', 'closings.spec', 'test/http/closings.spec.ts'],
  ['test:unit', 'solvers', 'test/unit/solvers.spec.ts'],
  ['test:browser', 'safe', 'test/browser/safe.spec.ts'],
  ['test:packaging', 'install', 'test/packaging/install.spec.ts'],
])("`npm run %s` takes a file's name and Jest's flags", (script, name, file) => {
  const listed = execFileSync('npm', ['run', '--silent', script, '--', name, '--listTests']);
  expect(listed.toString().match(/.*\.spec\.ts/g)).toEqual([resolve(file)]);
});
