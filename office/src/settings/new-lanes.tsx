import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { useRights } from '../auth/permissions';
import { answer, api, type Machine, nullOn } from '../api/client';
import { fetchMachine, fetchMachines, ONCE, queries } from '../api/queries';
import { useShop } from '../api/app-context';
import { Field } from '../forms/field';
import { Form } from '../forms/form';
import { useDraft } from '../forms/use-draft';
import { Loaded, Title } from '../layout/primitives';
import { isEmpty } from '../numbers/pieces';
import { readAmount, readCount } from '../numbers/parse';
import {
  changesTo,
  type Hardware,
  type HardwareDraft,
  HardwareFields,
  isLegible,
} from './hardware-fields';
import { patchMachine } from './lane-settings';
import { words } from './messages';

const MAX_NEW_LANES = 50;
const NO_LIMITS: Hardware = {
  capacity: {},
  cashboxOnly: [],
  maxChangePieces: null,
  maxPayout: null,
};

/** Like fo-utca, for Fő utca. */
function idFor(name: string): string {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return (
    plain
      .match(/[a-z0-9]+/g)
      ?.join('-')
      .slice(0, 48) ?? 'store'
  );
}

/** Lanes that are all alike, and with `withStore` a new store and its safe for them. */
export function NewLanes({ withStore }: { withStore: boolean }): ReactNode {
  const { store } = useShop();
  const query = useQuery({
    queryKey: ['lanes to follow', withStore || store?.id],
    queryFn: async () =>
      withStore ? [] : (await fetchMachines(store?.id, 1000)).machines.filter(({ safe }) => !safe),
    ...ONCE,
  });
  return (
    <section className="card sheet">
      <Title>{withStore ? words.newStore : words.newLanes}</Title>
      <Loaded query={query}>
        {(lanes) => <NewLanesForm withStore={withStore} lanes={lanes} />}
      </Loaded>
    </section>
  );
}

interface Draft extends HardwareDraft {
  storeName: string;
  tolerance: string;
  count: string;
}

function NewLanesForm({ withStore, lanes }: { withStore: boolean; lanes: Machine[] }): ReactNode {
  const { home, store, stores, chooseStore } = useShop();
  const { allStores } = useRights();
  const [, navigate] = useLocation();
  const [draft, change, reset] = useDraft<Draft>(withStore ? 'new store' : 'new lanes', {
    storeName: '',
    tolerance: '',
    count: '1',
  });
  const model = lanes.find(({ capacity }) => !isEmpty(capacity)) ?? NO_LIMITS;
  const storeId = withStore ? idFor(draft.storeName) : store?.id;
  const prefix = `${storeId ?? 'lane'}-`;
  const highest = Math.max(
    0,
    ...lanes.map(({ id }) => (id.startsWith(prefix) && Number(id.slice(prefix.length))) || 0),
  );
  const { value: count = 0 } = readCount(draft.count);
  const numbers =
    count <= MAX_NEW_LANES ? Array.from({ length: count }, (_, at) => highest + at + 1) : [];
  const tolerance = readAmount(draft.tolerance);
  // After an attempt that broke off, the store is there and is ours.
  const [begun, setBegun] = useState<string>();
  const isTaken = withStore && storeId !== begun && stores.some(({ id }) => id === storeId);

  const create = useMutation({
    mutationFn: async () => {
      if (withStore) {
        setBegun(storeId);
        const body = {
          name: draft.storeName.trim(),
          tolerance: tolerance.value ?? 0,
          safe: `${prefix}safe`,
        };
        await answer(api.PUT('/api/v1/Stores/{id}', { params: { path: { id: storeId! } }, body }));
      }
      const { capacity, cashboxOnly, maxChangePieces, maxPayout } = {
        ...model,
        ...changesTo(model, draft, home.denominations),
      };
      for (const laneNumber of numbers) {
        const id = prefix + laneNumber;
        // A PUT would replace the settings of a lane that is there already.
        if (await fetchMachine(id).catch(nullOn(404))) continue;
        const body = {
          name: words.laneName(laneNumber),
          store: storeId,
          capacity,
          cashboxOnly,
          maxChangePieces,
          maxPayout,
        };
        await answer(api.PUT('/api/v1/Machines/{id}', { params: { path: { id } }, body }));
      }
      // The built-in machine would count as one more lane. Any booking brings it back.
      const builtIn = allStores && (await fetchMachine('default'));
      if (builtIn && builtIn.lastSequence === 0 && !builtIn.name)
        await patchMachine('default', { retired: true });
    },
    onSuccess: async () => {
      reset();
      await queries.invalidateQueries();
      if (withStore) chooseStore(storeId!);
      navigate('/');
    },
  });
  return (
    <Form
      action={withStore ? words.createStore : words.createLanes}
      legible={isLegible(draft) && numbers.length > 0 && !tolerance.question && !isTaken}
      busy={create.isPending}
      error={create.error}
      onSubmit={() => create.mutate()}
    >
      {withStore && (
        <>
          <Field
            label={words.storeName}
            required
            pattern=".*\S.*"
            maxLength={200}
            value={draft.storeName}
            onChange={(storeName) => change({ storeName })}
            fault={isTaken ? words.storeTaken : undefined}
          />
          <Field
            label={words.tolerance(home.code)}
            hint={words.toleranceHint}
            inputMode="decimal"
            value={draft.tolerance}
            onChange={(text) => change({ tolerance: text })}
            fault={tolerance.question}
          />
        </>
      )}
      <Field
        label={words.howMany}
        inputMode="numeric"
        value={draft.count}
        onChange={(text) => change({ count: text })}
        fault={numbers.length > 0 ? undefined : words.howManyFault(MAX_NEW_LANES)}
      />
      <p className="muted">
        {words.alike}{' '}
        {numbers.length > 0 &&
          (!withStore || draft.storeName) &&
          words.willBe(
            [...new Set([numbers[0]!, numbers.at(-1)!])].map((at) => prefix + at).join(' … '),
          )}
      </p>
      <HardwareFields present={model} draft={draft} change={change} error={create.error} />
    </Form>
  );
}
