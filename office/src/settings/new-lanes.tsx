import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { useAppData } from '../api/app-context';
import { api, nullOn, unwrap } from '../api/client';
import { fetchMachine, queryClient, useMachinesOnce } from '../api/queries';
import type { Machine } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { Field, TextField } from '../forms/field';
import { Form } from '../forms/form';
import { useDraft } from '../forms/use-draft';
import { PageTitle, QueryResult } from '../layout/primitives';
import { parseAmount, parseCount } from '../numbers/parse';
import { isEmpty } from '../numbers/pieces';
import {
  getChanges,
  type Hardware,
  type HardwareDraft,
  HardwareFields,
  isValidDraft,
} from './hardware-fields';
import { patchMachine } from './lane-settings';
import { messages } from './messages';

const MAX_NEW_LANES = 50;
const NO_LIMITS: Hardware = {
  capacity: {},
  cashboxOnly: [],
  maxChangePieces: null,
  maxPayout: null,
};

/** Turns "Fő utca" into "fo-utca". */
function slugify(name: string): string {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return (
    plain
      .match(/[a-z0-9]+/g)
      ?.join('-')
      .slice(0, 48) ?? 'store'
  );
}

/** Creates identical lanes, and with `withStore` also a new store and its safe. */
export function NewLanes({ withStore }: { withStore: boolean }): ReactNode {
  const { store } = useAppData();
  const query = useMachinesOnce(store?.id, !withStore);
  return (
    <section className="card medium">
      <PageTitle>{withStore ? messages.newStore : messages.newLanes}</PageTitle>
      <QueryResult query={query}>
        {(all) => <NewLanesForm withStore={withStore} lanes={all.filter(({ safe }) => !safe)} />}
      </QueryResult>
    </section>
  );
}

interface Draft extends HardwareDraft {
  storeName: string;
  tolerance: string;
  count: string;
}

function NewLanesForm({ withStore, lanes }: { withStore: boolean; lanes: Machine[] }): ReactNode {
  const { defaultCurrency, store, stores, selectStore } = useAppData();
  const { hasAllStores } = usePermissions();
  const [, navigate] = useLocation();
  const [draft, update, reset] = useDraft<Draft>(withStore ? 'new store' : 'new lanes', {
    storeName: '',
    tolerance: '',
    count: '1',
  });
  const template = lanes.find(({ capacity }) => !isEmpty(capacity)) ?? NO_LIMITS;
  const storeId = withStore ? slugify(draft.storeName) : store?.id;
  const prefix = `${storeId ?? 'lane'}-`;
  const highest = Math.max(
    0,
    ...lanes.map(({ id }) => (id.startsWith(prefix) && Number(id.slice(prefix.length))) || 0),
  );
  const { value: count = 0 } = parseCount(draft.count);
  const numbers =
    count <= MAX_NEW_LANES ? Array.from({ length: count }, (_, i) => highest + i + 1) : [];
  const tolerance = parseAmount(draft.tolerance);
  // A failed attempt may have created the store, whose id must not count as taken on a retry.
  const [startedId, setStartedId] = useState<string>();
  const isTaken = withStore && storeId !== startedId && stores.some(({ id }) => id === storeId);

  const create = useMutation({
    mutationFn: async () => {
      if (withStore) {
        setStartedId(storeId);
        const body = {
          name: draft.storeName.trim(),
          tolerance: tolerance.value ?? 0,
          safe: `${prefix}safe`,
        };
        await unwrap(api.PUT('/api/v1/Stores/{id}', { params: { path: { id: storeId! } }, body }));
      }
      const { capacity, cashboxOnly, maxChangePieces, maxPayout } = {
        ...template,
        ...getChanges(template, draft, defaultCurrency.denominations),
      };
      const hardware = { capacity, cashboxOnly, maxChangePieces, maxPayout };
      for (const laneNumber of numbers) {
        const id = prefix + laneNumber;
        // A PUT would replace the settings of a lane that is there already.
        if (await fetchMachine(id).catch(nullOn(404))) continue;
        const body = { name: messages.laneName(laneNumber), store: storeId, ...hardware };
        await unwrap(api.PUT('/api/v1/Machines/{id}', { params: { path: { id } }, body }));
      }
      // Retire the unused built-in machine, or it would show as a lane. Any booking brings it back.
      const builtIn = hasAllStores && (await fetchMachine('default'));
      if (builtIn && builtIn.lastSequence === 0 && !builtIn.name)
        await patchMachine('default', { retired: true });
    },
    onSuccess: async () => {
      reset();
      await queryClient.invalidateQueries();
      if (withStore) selectStore(storeId!);
      navigate('/');
    },
  });
  return (
    <Form
      action={withStore ? messages.createStore : messages.createLanes}
      isValid={isValidDraft(draft) && numbers.length > 0 && !tolerance.error && !isTaken}
      request={create}
      onSubmit={() => create.mutate()}
    >
      {withStore && (
        <>
          <TextField
            label={messages.storeName}
            required
            value={draft.storeName}
            onChange={(storeName) => update({ storeName })}
            error={isTaken ? messages.storeTaken : undefined}
          />
          <Field
            label={messages.tolerance(defaultCurrency.code)}
            hint={messages.toleranceHint}
            inputMode="decimal"
            value={draft.tolerance}
            onChange={(text) => update({ tolerance: text })}
            error={tolerance.error}
          />
        </>
      )}
      <Field
        label={messages.howMany}
        inputMode="numeric"
        value={draft.count}
        onChange={(text) => update({ count: text })}
        error={numbers.length > 0 ? undefined : messages.howManyError(MAX_NEW_LANES)}
      />
      <p className="muted">
        {messages.alike}{' '}
        {numbers.length > 0 &&
          (!withStore || draft.storeName) &&
          messages.willBe(
            [...new Set([numbers[0]!, numbers.at(-1)!])].map((i) => prefix + i).join(' … '),
          )}
      </p>
      <HardwareFields current={template} draft={draft} update={update} error={create.error} />
    </Form>
  );
}
