import type { Machine } from '../api/client';
import { nameOf, number, plural } from './format';
import { both } from './language';

export const common = {
  office: both('Cash office', 'Pénztáriroda'),
  loading: both('Loading…', 'Betöltés…'),
  sending: both('Sending…', 'Küldés…'),
  noAnswer: both('The service does not answer.', 'A szolgáltatás nem válaszol.'),
  notNow: both(
    'The service cannot do that just now.',
    'A szolgáltatás ezt most nem tudja elvégezni.',
  ),
  outOfDate: both(
    'What you see may be out of date. The page keeps trying.',
    'Amit lát, elavult lehet. Az oldal tovább próbálkozik.',
  ),
  main: both('Main', 'Főmenü'),
  lanes: both('Lanes', 'Kasszák'),
  lane: both('Lane', 'Kassza'),
  day: both('Day', 'Nap'),
  safe: both('Safe', 'Széf'),
  store: both('Store', 'Üzlet'),
  allStores: both('All lanes', 'Minden kassza'),
  more: both('More', 'Egyebek'),
  recycler: both('Recycler', 'Kiadótár'),
  cashbox: both('Cashbox', 'Kazetta'),
  piece: both('Piece', 'Címlet'),
  value: both('Value', 'Érték'),
  name: both('Name', 'Név'),
  note: both('Note', 'Megjegyzés'),
  date: both('Date', 'Dátum'),
  save: both('Save', 'Mentés'),
  print: both('Print', 'Nyomtatás'),
  back: both('Back', 'Vissza'),
  older: both('Older', 'Régebbiek'),
  newest: both('Newest', 'Legújabbak'),
  load: both('Load', 'Betöltés'),
  takeOut: both('Take out', 'Kivét'),
  expected: both('Expected', 'Könyv szerint'),
  counted: both('Counted', 'Számolt'),
  difference: both('Difference', 'Eltérés'),
  notCounted: both('not counted', 'nincs megszámolva'),
  operator: both('the operator', 'az üzemeltető'),
  kiosk: both('the kiosk', 'az automata'),
  notForYou: both('Your role does not allow this.', 'Ehhez nincs jogosultsága.'),
  sales: both(
    (count: number) => `${plural(count, 'sale')}`,
    (count) => `${number(count)} eladás`,
  ),
  entry: both(
    (sequence: number) => `No. ${sequence}`,
    (sequence) => `${sequence}. tétel`,
  ),
  closing: both(
    (count: number) => `Closing ${count}`,
    (count) => `${count}. zárás`,
  ),
  owed: both(
    (amount: string) => `A customer is owed ${amount}`,
    (amount) => `Egy vásárlónak még jár: ${amount}`,
  ),
  short: both(
    (amount: string) => `The lane is ${amount} short`,
    (amount) => `A kasszából hiányzik: ${amount}`,
  ),
};

export function machineName(machine: Pick<Machine, 'id' | 'name' | 'safe'>): string {
  return machine.safe && !machine.name ? common.safe : nameOf(machine);
}
