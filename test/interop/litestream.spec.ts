import { parse } from 'csv-parse/sync';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../harness/postgres.js';
import { eventually, range } from '../support/api.js';
import { expectToVerify } from '../support/commands.js';
import { expectWholeFeed } from '../support/feed.js';
import { CAPACITY, pretendLane } from '../support/lane.js';
import { codeIn, runInShell } from '../support/manual.js';
import { newPlace, scratchFolder, shared, startProcess, startProgram } from '../support/scratch.js';

/** The manual's configuration and commands, with scratch folders for the two disks. */
async function install() {
  const place = await newPlace('SQLite', { PORT: `${await freePort()}` });
  const otherDisk = scratchFolder();
  const manual = (text) =>
    codeIn('backups.md', text)
      .replaceAll('/var/lib/checkout', place.folder)
      .replaceAll(/\/mnt\/replica|\/etc/g, otherDisk);
  writeFileSync(join(otherDisk, 'litestream.yml'), manual('dbs:'));
  const [, command] = /ExecStart=\/usr\/local\/bin\/(.*)/.exec(manual('ExecStart='));
  const run = (text) => runInShell(place, manual(text));
  return {
    place,
    run,
    startLitestream: () => startProgram(place.folder, command.split(' ')),
    async untilReplicated(api) {
      const { length } = await api.feed();
      await eventually(async () => (await run('trial.db')).includes(`entries: ${length})`));
    },
  };
}

describe.each([
  ['the replica', '-o restored.db'],
  ['a nightly backup', 'cp -v'],
])('a dead disk, restored from %s as the manual says,', (_, fetchBooks) => {
  const after = shared(async () => {
    const { place, run, startLitestream, untilReplicated } = await install();
    const { service, api } = await startProcess(place);
    const litestream = startLitestream();
    const lanes = await Promise.all(
      range(3).map((n) => pretendLane(api, `lane-${n}`, 'example', n)),
    );
    const sell = (customers) =>
      Promise.all(
        lanes.map(async ({ kiosk, catchUp }) => {
          for (let served = 0; served < customers; served++) await kiosk.serveCustomer();
          await catchUp();
        }),
      );
    for (const { kiosk } of lanes) await kiosk.refill(CAPACITY);
    await sell(20);
    await run('DATABASE_FILE=backups');
    await untilReplicated(api);
    await sell(40);
    // Litestream dies first, so that some sales are sure to be lost.
    await litestream.kill();
    await sell(5);
    const { length: booked } = await api.feed();
    await service.stop('SIGKILL');
    rmSync(join(place.folder, 'Data'), { recursive: true });

    await run(fetchBooks);
    await run('Database.old');
    await startProcess(place);
    startLitestream();
    const readerAhead = await api.get(`Feed?after=${booked}`);
    for (const { kiosk } of lanes) {
      kiosk.restart();
      Object.assign(kiosk.device.mishaps, { lostReply: 0 });
      await kiosk.tick();
    }
    return { place, api, lanes, readerAhead, sell, untilReplicated };
  });

  it('loses entries at first, and says so to a reader of the feed', () => {
    expect(after.readerAhead.body).toMatchObject({ reason: 'BEYOND_END' });
  });

  it('has every payment once, after the kiosks have restarted', async () => {
    const exported = parse(await after.api.ok('GET', 'Receipts/Export'), { columns: true });
    const listed = (rows) => rows.map(({ receipt, amount }) => `${receipt} ${amount}`).sort();
    expect(exported.length).toBeGreaterThan(150);
    expect(listed(exported)).toEqual(listed(after.lanes.flatMap(({ kiosk }) => kiosk.pos.rows)));
  });

  it('has books that match each device to the piece', async () => {
    for (const lane of after.lanes) await lane.expectBooksToMatch();
  });

  it('has books that verify', () => expectToVerify(after.place));

  it('has a whole feed from 0', async () => expectWholeFeed(after.api, await after.api.feed()));

  it('is replicated again', async () => {
    await after.sell(5);
    await after.untilReplicated(after.api);
  });
});
