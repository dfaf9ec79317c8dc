import type { Machine } from '../api/client';
import { displayName, formatNumber, plural } from './format';
import { t } from './language';

export const common = {
  office: t('Cash office', 'Főpénztár'),
  loading: t('Loading…', 'Betöltés…'),
  sending: t('Sending…', 'Küldés…'),
  noResponse: t('The service does not answer.', 'A szolgáltatás nem válaszol.'),
  unavailable: t(
    'The service cannot do that just now.',
    'A szolgáltatás ezt most nem tudja elvégezni.',
  ),
  outOfDate: t(
    'What you see may be out of date. The page keeps trying.',
    'Amit lát, elavult lehet. Az oldal tovább próbálkozik.',
  ),
  main: t('Main', 'Főmenü'),
  lanes: t('Lanes', 'Kasszák'),
  lane: t('Lane', 'Kassza'),
  day: t('Day', 'Nap'),
  safe: t('Safe', 'Széf'),
  store: t('Store', 'Üzlet'),
  allStores: t('All lanes', 'Minden kassza'),
  more: t('More', 'Egyebek'),
  recycler: t('Recycler', 'Kiadótár'),
  cashbox: t('Cashbox', 'Kazetta'),
  piece: t('Piece', 'Címlet'),
  value: t('Value', 'Érték'),
  name: t('Name', 'Név'),
  note: t('Note', 'Megjegyzés'),
  date: t('Date', 'Dátum'),
  save: t('Save', 'Mentés'),
  print: t('Print', 'Nyomtatás'),
  back: t('Back', 'Vissza'),
  older: t('Older', 'Régebbiek'),
  newest: t('Newest', 'Legújabbak'),
  load: t('Load', 'Betöltés'),
  takeOut: t('Take out', 'Kivét'),
  expected: t('Expected', 'Nyilvántartott'),
  counted: t('Counted', 'Számolt'),
  difference: t('Difference', 'Eltérés'),
  surplus: t('Surplus', 'Többlet'),
  shortfall: t('Shortfall', 'Hiány'),
  revenue: t('Revenue', 'Bevétel'),
  businessDay: t('Business day', 'Üzleti nap'),
  inSafe: t('In the safe', 'A széfben'),
  reason: t('Reason', 'Indok'),
  repairCount: t('Repair a wrong count', 'Téves megszámolás javítása'),
  packs: t('Pieces in a roll or bundle', 'Darab egy rolniban vagy kötegben'),
  clear: t('Clear', 'Mezők törlése'),
  printList: t('Print the list', 'Lista nyomtatása'),
  otherPieces: t(
    (code: string) => `Other ${code} pieces`,
    (code) => `További címletek (${code})`,
  ),
  notCounted: t('not counted', 'nincs megszámolva'),
  operator: t('the operator', 'az üzemeltető'),
  kiosk: t('the kiosk', 'az automata'),
  forbidden: t('Your role does not allow this.', 'Ehhez nincs jogosultsága.'),
  sales: t(
    (count: number) => `${plural(count, 'sale')}`,
    (count) => `${formatNumber(count)} eladás`,
  ),
  entry: t(
    (sequence: number) => `No. ${sequence}`,
    (sequence) => `${sequence}. tétel`,
  ),
  closing: t(
    (count: number) => `Closing ${count}`,
    (count) => `${count}. zárás`,
  ),
  owed: t(
    (amount: string) => `A customer is owed ${amount}`,
    (amount) => `Egy vásárlónak még jár: ${amount}`,
  ),
  short: t(
    (amount: string) => `The lane paid ${amount} too much`,
    (amount) => `Többet adott vissza: ${amount}`,
  ),
};

export function machineName(machine: Pick<Machine, 'id' | 'name' | 'safe'>): string {
  return machine.safe && !machine.name ? common.safe : displayName(machine);
}
