import { afterTest } from './scratch.js';

/** Stops the clock of a service in this process, until the test ends. */
export function setClock(instant: string | number) {
  const clock = jest.spyOn(Date, 'now').mockReturnValue(new Date(instant).getTime());
  afterTest(() => clock.mockRestore());
}
