// Compiles into an empty dist/, so that a deleted source file leaves no output behind.
import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

function run(script, args, output = 'inherit') {
  const { status } = spawnSync(process.execPath, [`node_modules/${script}`, ...args], {
    stdio: ['ignore', output, 'inherit'],
  });
  if (status !== 0) process.exit(status ?? 1);
}

// Under Jest, NODE_ENV is `test`, and Vite would then bundle React's development build.
process.env.NODE_ENV = 'production';
rmSync('dist', { recursive: true, force: true });
run(
  'openapi-typescript/bin/cli.js',
  ['openapi.json', '-o', 'office/src/api/schema.d.ts'],
  'ignore',
);
// Vite checks no types, and so would let a missing translation pass.
run('typescript/bin/tsc', ['-p', 'office']);
run('vite/bin/vite.js', ['build', 'office']);
for (const file of readdirSync('dist/office/assets').map((name) => `dist/office/assets/${name}`)) {
  writeFileSync(`${file}.gz`, gzipSync(readFileSync(file)));
}
// Last, since ensure-built.js takes main.js for a whole build.
run('typescript/bin/tsc', []);
chmodSync('dist/src/main.js', 0o755);
