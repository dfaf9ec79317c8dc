import { availableParallelism, cpus } from 'node:os';
import { printTable } from '../harness/report.js';
import { againstRelease } from './scenarios/against-release.js';
import { backOffice } from './scenarios/back-office.js';
import { chain } from './scenarios/chain.js';
import { changeOrder } from './scenarios/change-order.js';
import { closingPages } from './scenarios/closing-pages.js';
import { copy } from './scenarios/copy.js';
import { disk } from './scenarios/disk.js';
import { feed } from './scenarios/feed.js';
import type { Figure } from './scenarios/figure.js';
import { growth } from './scenarios/growth.js';
import { kiosk } from './scenarios/kiosk.js';
import { offline } from './scenarios/offline.js';
import { offsets } from './scenarios/offsets.js';
import { overload } from './scenarios/overload.js';
import { receipts } from './scenarios/receipts.js';
import { solvers } from './scenarios/solvers.js';
import { postgres, sqlite } from './scenarios/throughput.js';
import { upgrade } from './scenarios/upgrade.js';

const ALL: Record<string, () => Figure[] | Promise<Figure[]>> = {
  sqlite,
  postgres,
  kiosk,
  release: againstRelease,
  upgrade,
  'back-office': backOffice,
  solvers,
  growth,
  chain,
  closings: closingPages,
  'change-order': changeOrder,
  offline,
  offsets,
  receipts,
  feed,
  copy,
  disk,
  overload,
};

const asked = process.argv.slice(2);
if (!asked.every((name) => Object.hasOwn(ALL, name))) {
  console.error(`Usage: npm run bench -- [${Object.keys(ALL).join('] [')}]`);
  process.exit(1);
}

console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`,
);
for (const name of asked.length > 0 ? asked : Object.keys(ALL)) {
  console.error(`Measuring ${name}...`);
  printTable(name, await ALL[name]!());
}
