import { spawn } from 'node:child_process';
import { Api } from '../support/api.js';
import { afterTest } from '../support/scratch.js';
import { signIn } from '../support/staff.js';

async function startDemo(...options) {
  const demo = spawn(process.execPath, ['dist/harness/demo.js', ...options], { env: {} });
  afterTest(() => demo.kill());
  let output = '';
  const url = await new Promise((resolve, reject) => {
    demo.on('exit', () => reject(new Error(`The demo has ended:\n${output}`)));
    demo.stdout.on('data', (chunk) => {
      output += chunk;
      const found = /simulated[^]*Open (\S+)\/office\//.exec(output);
      if (found) resolve(found[1]);
    });
  });
  return { api: new Api(url), output };
}

it('has something to show on each screen', async () => {
  const { api } = await startDemo();
  const { lanes } = await api.ok('GET', 'Overview');
  expect(lanes.slice(0, 3)).toMatchObject([
    { runningLow: true },
    { status: { silent: true } },
    { openDifferences: 1 },
  ]);
  expect((await api.ok('GET', 'Stores/demo/ChangeOrder')).order).not.toEqual({});
  expect(lanes.filter(({ salesLeft }) => salesLeft === null)).toEqual([]);
  const { closings } = await api.ok('GET', 'Closings?store=demo');
  expect(closings).toHaveLength(56);
  expect(closings.filter(({ needsApproval }) => needsApproval)).toHaveLength(1);
});

it('has receipts, and names one that has a refund', async () => {
  const { api, output } = await startDemo();
  const [, receipt] = /Find a receipt.* (\S+)\.$/m.exec(output);
  const { paid, refunded } = await api.ok('GET', `Receipts?receipt=${receipt}`);
  expect(refunded).toBeGreaterThan(0);
  expect(paid).toBeGreaterThanOrEqual(refunded);
});

it('is locked with --staff, and prints a sign-in for each role', async () => {
  const { api, output } = await startDemo('--staff');
  const roles = [];
  for (const [, id, password] of output.matchAll(/id (\S+) +password (\S+)/g))
    roles.push((await signIn(api, id, password)).body.staff.role);
  expect(roles).toEqual(['auditor', 'clerk', 'manager']);
  expect((await api.get('Overview')).status).toBe(401);
});
