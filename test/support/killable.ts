import { freePort } from '../../harness/postgres.js';
import type { Place } from '../../harness/service-process.js';
import { eventually } from './api.js';
import { afterTest, startProcess, withSettings } from './scratch.js';

/** Has each worker do turn after turn, until `stop`, which gives the number of turns of each. */
export function keepBusy(workers, doTurn) {
  let [isOpen, turnsDone] = [true, 0];
  const turnsOfEach = Promise.all(
    workers.map(async (worker) => {
      let turn = 0;
      for (; isOpen; turnsDone++) await doTurn(worker, ++turn);
      return turn;
    }),
  );
  afterTest(() => (isOpen = false));
  return {
    /** Waits until that many more turns are done. */
    progress(turns: number) {
      const target = turnsDone + turns;
      return Promise.race([turnsOfEach, eventually(() => turnsDone >= target)]);
    },
    stop() {
      isOpen = false;
      return turnsOfEach;
    },
  };
}

/** A process that keeps its port when it is restarted. */
export async function startKillable(at: Place) {
  const place = withSettings(at, { PORT: `${await freePort()}` });
  let running = startProcess(place);
  const killable = {
    place,
    api: (await running).api,
    retries: 0,
    async killAndRestart() {
      const { service } = await running;
      await (running = service.stop('SIGKILL').then(() => startProcess(place)));
    },
    /** Posts until there is an answer. It waits for a restart, which polling would slow down. */
    persist: (machine, ...request) =>
      eventually(async () => {
        await running;
        const reply = await machine.post(...request).catch(() => undefined);
        if (!reply) killable.retries++;
        return reply?.status !== 503 && reply;
      }),
  };
  return killable;
}
