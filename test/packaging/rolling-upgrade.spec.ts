import { buildRelease } from '../../harness/release.js';
import { runCommand } from '../../harness/service-process.js';
import { eventually } from '../support/api.js';
import { pretendLane } from '../support/lane.js';
import { newPlace, startProcess, withSettings } from '../support/scratch.js';
import { close, eventfulDay, unbrokenClosings } from '../support/store.js';

it('lets release 1.1 sell and read its ledgers on PostgreSQL, during the migration and after', async () => {
  const place = await newPlace('Postgres');
  const { api: old, service } = await startProcess({ ...place, command: buildRelease('1.1') });
  const instances = [old];
  let [turn, served, isOpen] = [0, 0, true];
  const postAt =
    (id) =>
    async (...request) => {
      const reply = await instances[turn++ % instances.length].on(id).post(...request);
      expect(reply.status).toBeLessThan(500);
      return reply;
    };
  // A kiosk of that time cannot name a stuck tube.
  const lanes = await Promise.all(
    ['service', 'device'].map((id) => pretendLane(old, id, id, 1, postAt(id), { stuckTube: 0 })),
  );
  const keepOn = async (work) => {
    while (isOpen) await work();
  };
  const reads = ['Ledger?order=newest', 'Ledger/Summary', 'Ledger/Export', 'Differences'];
  const traffic = Promise.all([
    ...lanes.map((lane) => keepOn(() => lane.next().then(() => served++))),
    ...reads.map((path) => keepOn(() => old.on('service').ok('GET', path))),
  ]);
  const serve = (count, from = served) =>
    Promise.race([traffic, eventually(() => served >= from + count)]);

  try {
    await serve(40);
    expect((await runCommand(place, 'migrate', 'run')).status).toBe(0);
    await serve(40);
    instances.push((await startProcess(withSettings(place, { MIGRATIONS_RUN: 'false' }))).api);
    await serve(80);
  } finally {
    isOpen = false;
  }
  await traffic;
  for (const lane of lanes) await lane.expectBooksToMatch();

  const [, api] = instances;
  for (const machine of Object.values(await eventfulDay(api))) {
    const id = (await unbrokenClosings(machine))[0].machine;
    expect(await machine.ledger()).toMatchObject(await old.on(id).ledger());
  }
  await service.stop();
  for (const id of ['service', 'device']) await close(api.on(id));
  expect((await runCommand(place, 'verify')).status).toBe(0);
});
