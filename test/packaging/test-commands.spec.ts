import { execFileSync } from 'node:child_process';
import { relative } from 'node:path';

it.each([
  ['test', 'closings.spec', 'test/http/closings.spec.ts'],
  ['test:packaging', 'office-safe', 'test/packaging/office-safe.spec.ts'],
])("`npm run %s` takes a file's name and Jest's flags", (script, name, file) => {
  const listed = execFileSync('npm', ['run', '--silent', script, '--', name, '--listTests']);
  expect(relative('.', listed.toString().trim())).toBe(file);
});
