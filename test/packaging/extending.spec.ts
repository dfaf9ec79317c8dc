import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '../../harness/service-process.js';
import { eventually, refusal } from '../support/api.js';
import { install, tarball } from '../support/package.js';
import { newPlace, OPERATOR_KEY, shared, startProcess, withSettings } from '../support/scratch.js';

// The install compiles SQLite.
jest.setTimeout(900_000);

const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const versions = { ...dependencies, ...devDependencies };

function exampleOf(language: string) {
  return readFileSync('docs/extending.md', 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];
}

const project = shared(async () => {
  const place = await newPlace('SQLite', { OPERATOR_KEY });
  const tools = ['@nestjs/common', 'typescript', '@types/node'];
  install(place.folder, tarball(), ...tools.map((name) => `${name}@${versions[name]}`));
  writeFileSync(join(place.folder, 'tsconfig.json'), exampleOf('json'));
  writeFileSync(join(place.folder, 'main.ts'), exampleOf('ts'));
  const node = (...args) => runCommand({ ...place, command: [process.execPath] }, ...args);
  const compiled = await node('node_modules/typescript/bin/tsc');
  return { place: { ...place, command: [process.execPath, 'main.js'] }, node, compiled };
});

describe("the manual's strict TypeScript project, with its own solver and route,", () => {
  const running = shared(() => startProcess(project.place));

  it("compiles against the package's declarations", () => {
    expect(project.compiled).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  it('pays what its solver chooses', async () => {
    const lane = await running.api.newMachine('stocked');
    await lane.load({ 5: 4, 20: 1 });
    expect(await lane.ok('POST', 'Checkout', { inserted: { 100: 1 }, price: 80 })).toEqual({
      5: 4,
    });
  });

  it('books no wrong answer, and names the solver in its log', async () => {
    // With this step, the change can be part of a coin of 5, which the solver does not expect.
    const { api, service } = await startProcess(
      withSettings(project.place, { DATABASE: 'InMemory', ROUNDING_STEP: '1' }),
    );
    await api.load({ 5: 9 });
    expect(await api.post('Checkout', { inserted: { 100: 1 }, price: 93 })).toMatchObject(
      refusal(500, 'INTERNAL_ERROR'),
    );
    expect(await api.ledger()).toHaveLength(1);
    await eventually(() => service.log.includes('The solver OneCoinSolver'));
  });

  it("serves its route to a machine's key, and not to a stranger", async () => {
    const { api } = running;
    const { key } = await api.ok('POST', 'Machines/default/Key');
    expect(await api.as(key).ok('GET', '/policy')).toEqual({ coin: 5000 });
    expect(await api.as(undefined).get('/policy')).toMatchObject(refusal(401, 'UNAUTHORIZED'));
  });

  it('reports a bad setting as the bin does', async () => {
    expect(await runCommand(withSettings(project.place, { PORT: 'none' }))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^The settings are not valid:\n {2}PORT .*\n$/),
    });
  });

  it('stops with 0 on SIGTERM', async () => {
    const { service } = await startProcess(withSettings(project.place, { DATABASE: 'InMemory' }));
    expect(await service.stop()).toBe(0);
  });
});

describe('the installed package', () => {
  async function printedBy(script: string) {
    writeFileSync(join(project.place.folder, 'script.js'), script);
    return JSON.parse((await project.node('script.js')).stdout);
  }

  it('exports these few names', async () => {
    const script = `console.log(JSON.stringify(Object.keys(await import('self-service-checkout'))))`;
    expect(await printedBy(script)).toEqual(['Access', 'CHANGE_SOLVER', 'createApp', 'serve']);
  });

  it('creates an application that answers without listening, and ends when it is closed', async () => {
    const script = `
      import { createApp } from 'self-service-checkout';
      const app = await (await createApp()).init();
      console.log((await app.inject({ url: '/health/ready' })).statusCode);
      await app.close();`;
    expect(await printedBy(script)).toBe(200);
  });

  it.each(['dist/src/main.js', 'dist/src/data-source.js', 'openapi.json'])(
    'keeps %s reachable',
    async (file) => {
      const script = `console.log(JSON.stringify(import.meta.resolve('self-service-checkout/${file}')))`;
      expect(await printedBy(script)).toContain(`/node_modules/self-service-checkout/${file}`);
    },
  );
});
