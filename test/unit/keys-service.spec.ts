import { KeysService } from '../../src/access/keys.service.js';
import { hexHashOf, newSecret } from '../../src/access/secrets.js';
import { MachinesRepository } from '../../src/machines/machines.repository.js';
import { buildService } from '../support/unit.js';

const KEY = `lane-1.${newSecret()}`;

/** A key that has been verified once, and that another instance has since replaced. */
async function withReplacedKey() {
  const { service, module } = await buildService(KeysService);
  const { find } = module.get(MachinesRepository);
  find.mockResolvedValue({ keyHash: hexHashOf(KEY) });
  await service.machineOf(KEY);
  find.mockResolvedValue({ keyHash: hexHashOf('another key') });
  return service;
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

describe('a machine key that another instance has replaced', () => {
  it('still works for just under two seconds', async () => {
    const keys = await withReplacedKey();
    jest.advanceTimersByTime(1999);
    expect(await keys.machineOf(KEY)).toBe('lane-1');
  });

  it('is refused after two seconds', async () => {
    const keys = await withReplacedKey();
    jest.advanceTimersByTime(2000);
    expect(await keys.machineOf(KEY)).toBeUndefined();
  });
});
