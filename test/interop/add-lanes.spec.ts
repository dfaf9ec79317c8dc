import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runCommand } from '../../harness/service-process.js';
import { startApp } from '../support/app.js';
import { codeIn, runInShell } from '../support/manual.js';
import { OPERATOR_KEY, scratchFolder } from '../support/scratch.js';

async function setUp() {
  const { api } = await startApp('InMemory', { OPERATOR_KEY });
  await api.ok('PUT', 'Stores/north', {});
  const place = { folder: scratchFolder(), environment: { OPERATOR_KEY } };
  const keysFile = join(place.folder, 'keys.csv');
  return {
    api,
    place,
    keysFile,
    keys: () =>
      readFileSync(keysFile, 'utf8')
        .trim()
        .split('\n')
        .map((row) => row.split(',')),
    lanes: async () =>
      (await api.ok('GET', 'Machines')).machines.filter(({ id }) => id !== 'default'),
    add(file, environment = place.environment) {
      writeFileSync(join(place.folder, 'lanes.csv'), file);
      const command = ['python3', resolve('docs/add-lanes.py')];
      return runCommand({ ...place, environment, command }, api.url, 'lanes.csv');
    },
  };
}

describe('add-lanes.py', () => {
  it("sets up lanes whose keys work, by the manual's command", async () => {
    const { api, place, keys } = await setUp();
    const command = codeIn('operations.md', 'add-lanes.py')
      .replace('/opt/checkout/node_modules/self-service-checkout', resolve('.'))
      .replace('http://localhost:5041', api.url);
    await runInShell(place, command);
    expect(keys().map(([id]) => id)).toEqual(['north-1', 'north-2']);
    for (const [id, key] of keys())
      expect(await api.as(key).ok('GET', `Machines/${id}`)).toMatchObject({ maxPayout: 5000 });
  });

  it('lets nobody else read the keys', async () => {
    const { add, keysFile } = await setUp();
    await add('id,name,store\na,,');
    expect(statSync(keysFile).mode & 0o777).toBe(0o600);
  });

  it.each([
    ['commas', 'id,name,store\nn-1,"Első, bal",north\n'],
    [
      'semicolons, as a spreadsheet saves them',
      '\ufeffid;name;store\r\nn-1;Első, bal;north\r\n;;\r\n',
    ],
    ['another order, and an empty column', 'store,id,name,\nnorth,n-1,"Első, bal",\n'],
    ['a name on two lines', 'id,name,store\nn-1,"Első,\nbal",north\n'],
    ['capitals and spaces', 'ID, Name, Store\n\n N-1 , "Első, bal", North'],
  ])('reads a file with %s', async (_, file) => {
    const { add, lanes } = await setUp();
    expect(await add(file)).toMatchObject({ status: 0 });
    expect(await lanes()).toMatchObject([{ id: 'n-1', name: 'Első, bal', store: 'north' }]);
  });

  it('keeps the stores and the keys of the first run, when it is run again', async () => {
    const { api, add, keys, lanes } = await setUp();
    await add('id,name,store\na,,north');
    await add('id,name,store\na,,\nb,,');
    expect((await lanes()).map(({ store }) => store)).toEqual(['north', null]);
    expect(keys()).toHaveLength(2);
    for (const [, key] of keys())
      expect(await api.as(key).get('Stock')).toMatchObject({ status: 200 });
  });

  it('starts a new line in a file of keys that was saved without its last line end', async () => {
    const { add, keys, keysFile } = await setUp();
    writeFileSync(keysFile, 'old,key');
    await add('id,name,store\na,,');
    expect(keys().map(([id]) => id)).toEqual(['old', 'a']);
  });

  it.each([
    ['no header', 'a,,\nb,,', 'The first row must name'],
    ['a column that it would ignore', 'id,name,store,maxPayout\na,,,5000', 'and no other'],
    ['an id twice', 'id,name,store\na,,\nA,,', 'Row 3: the id'],
    ['a path as an id', 'id,name,store\na,,\n../Stores/x,,', 'Row 3: the id'],
    ['an unknown store', 'id,name,store\na,,\nb,,nort', 'Row 3: there is no store nort'],
    ['a stray comma', 'id,name,store\na,,\nb,Lane 2, left,', 'Row 3 has 4 cells'],
    ['another encoding', Buffer.from('id,name,store\na,Pénztár,', 'latin1'), 'UTF-8'],
  ])('adds nothing from a file with %s', async (_, file, cause) => {
    const { add, lanes } = await setUp();
    expect(await add(file)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
    expect(await lanes()).toEqual([]);
  });

  it('takes a key that a file with CRLF has given a carriage return', async () => {
    const { add } = await setUp();
    const result = await add('id,name,store\na,,', { OPERATOR_KEY: `${OPERATOR_KEY}\r` });
    expect(result).toMatchObject({ status: 0, stderr: '' });
  });

  it('says that its key is wrong', async () => {
    const { stderr } = await (await setUp()).add('id,name,store\na,,', { OPERATOR_KEY: 'wrong' });
    expect(stderr).toMatch(/^GET Machines\/a: Send a valid key.*\n$/);
  });
});
