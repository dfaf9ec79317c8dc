import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { median, percent, printTable, whole } from '../harness/report.js';
import {
  drainFlatFloat,
  lastsFromBrim,
  PLANNED_SALES,
  scaleFlatFloat,
  tryPlan,
  tryPrices,
  trySalesLeft,
} from '../harness/simulation/experiments.js';
import {
  CANTEEN,
  DEARER_CANTEEN,
  EURO_BAKERY,
  fromMajor,
  REFUND_DESK,
  SMALL_RECYCLER,
  STATION_KIOSK,
  SUPERMARKET,
  USUAL_RECYCLER,
} from '../harness/simulation/shops.js';
import { tryChangeOrder } from '../harness/simulation/store-weeks.js';
import { SOLVER_NAMES } from '../src/platform/config/profiles.js';
import { meanAndSpread } from '../src/back-office/float-plan/margins.js';

const DAYS = 400;
const HISTORIES = Array.from({ length: 11 }, (_, history) => history);

const { values: options } = parseArgs({
  options: { prices: { type: 'string' }, safe: { type: 'boolean' } },
});
const STORES = 4;
const WEEKS = 26;

function spread(values: number[], format: (value: number) => string): string {
  return `${format(median(values))} (${format(Math.min(...values))} to ${format(Math.max(...values))})`;
}

async function forHistories<T>(experiment: (history: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (const history of HISTORIES) results.push(await experiment(history));
  return results;
}

async function printPlans(): Promise<void> {
  const rows = [];
  const shops = [
    SUPERMARKET,
    USUAL_RECYCLER,
    SMALL_RECYCLER,
    STATION_KIOSK,
    EURO_BAKERY,
    REFUND_DESK,
  ];
  const rises = [0, 50, 100].map((salesAgo) => ({
    shop: DEARER_CANTEEN,
    before: { shop: CANTEEN, salesAgo },
  }));
  for (const { shop, before } of [
    ...shops.map((shop) => ({ shop, before: undefined })),
    ...rises,
  ]) {
    for (const solver of SOLVER_NAMES) {
      const plans = await forHistories((history) => tryPlan(shop, solver, history, DAYS, before));
      const lasts = plans.map((plan) => plan.lasts);
      rows.push({
        Shop: before ? `${shop.name}, ${before.salesAgo} sales after a price rise` : shop.name,
        Solver: solver,
        Value: `${spread(
          plans.map(({ value }) => value),
          whole,
        )} ${shop.environment.DEFAULT_CURRENCY ?? 'HUF'}`,
        '`lasts`': Math.min(...lasts) === PLANNED_SALES ? `${PLANNED_SALES}` : spread(lasts, whole),
        'Days on which it does': spread(
          plans.map(({ lasted }) => lasted),
          percent,
        ),
      });
    }
  }
  printTable(`A plan for ${PLANNED_SALES} sales`, rows);
  for (const solver of SOLVER_NAMES) {
    console.log(
      `The small recycler, from the brim, with ${solver}: ${lastsFromBrim(SMALL_RECYCLER, solver, DAYS)} sales on 19 days of 20.`,
    );
  }
}

async function printFlatFloat(): Promise<void> {
  printTable(
    'The supermarket, from the flat float until its first refusal',
    SOLVER_NAMES.map((solver) => {
      const { firstEmptyTube, firstRefusal, piecesPerSale } = drainFlatFloat(solver, DAYS);
      return {
        Solver: solver,
        'Sales to the first empty coin tube': whole(firstEmptyTube),
        'Sales before the first refusal': whole(firstRefusal),
        'Pieces a sale': piecesPerSale.toFixed(2),
      };
    }),
  );
  const { scale, value } = scaleFlatFloat(0.99, DAYS);
  console.log(`To last on 99% of days it takes ${scale} times that float: ${whole(value)} HUF.`);
  for (const shop of [SUPERMARKET, SMALL_RECYCLER, REFUND_DESK]) {
    const tries = await forHistories((history) => trySalesLeft(shop, history, DAYS));
    const predicted = spread(
      tries.map((one) => one.predicted),
      whole,
    );
    console.log(
      `salesLeft in the ${shop.name}: ${predicted}, against ${tries[0]!.simulated} simulated.`,
    );
  }
}

async function printChangeOrders(): Promise<void> {
  const rows = [];
  for (const shop of [SUPERMARKET, USUAL_RECYCLER, STATION_KIOSK, EURO_BAKERY, REFUND_DESK]) {
    const stores = [];
    for (let seed = 0; seed < STORES; seed++) stores.push(await tryChangeOrder(shop, seed, WEEKS));
    const sufficed = stores.map((store) => store.sufficed);
    const ratios = stores.map((store) => store.cashRatio);
    rows.push({
      Shop: shop.name,
      'Days with every piece': percent(meanAndSpread(sufficed).mean),
      'The worst store': percent(Math.min(...sufficed)),
      'Cash against hindsight': `${meanAndSpread(ratios).mean.toFixed(2)}x`,
    });
  }
  printTable(
    `A safe that follows its change order: ${STORES} stores for ${WEEKS} weeks each`,
    rows,
  );
}

/** The file is a JSON object from a machine's name to its prices, in US cents and in order. */
async function printPrices(file: string): Promise<void> {
  const machines = JSON.parse(readFileSync(file, 'utf8')) as Record<string, number[]>;
  const rows = [];
  for (const solver of SOLVER_NAMES) {
    const results = [];
    for (const cents of Object.values(machines)) {
      const prices = cents.map((price) => fromMajor(price / 100));
      results.push(
        ...(await forHistories((history) => tryPrices(prices, solver, history, 100))).flat(),
      );
    }
    const lasted = results.map((result) => result.lasted);
    rows.push({
      Solver: solver,
      'Mean value': `${whole(meanAndSpread(results.map(({ value }) => value)).mean)} USD`,
      'Tries on which it lasts': percent(meanAndSpread(lasted).mean),
      'The worst plan': percent(Math.min(...lasted)),
    });
  }
  printTable('A plan for each next 200 of the given prices', rows);
}

console.log('The customers are simulated, not measured in a shop.');
console.log(
  `A range is over ${HISTORIES.length} plans, each from its own history, and tried on ${DAYS} seeded days.`,
);
if (options.prices) {
  await printPrices(options.prices);
} else if (options.safe) {
  await printChangeOrders();
} else {
  await printPlans();
  await printFlatFloat();
  await printChangeOrders();
}
