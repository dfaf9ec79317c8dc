import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { api, unwrap } from '../api/client';
import { queryClient, useMachinesOnce } from '../api/queries';
import type { Schemas, Store } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { Summary } from '../forms/confirm-dialog';
import { ConfirmedForm } from '../forms/confirmed-form';
import { CountsTable, parseColumn } from '../forms/counts-table';
import { Field, TextField } from '../forms/field';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { displayName, formatMoney, formatPieces, sortByName } from '../i18n/format';
import { Notice, PageTitle } from '../layout/primitives';
import { parseMoney, type TypedCounts } from '../numbers/parse';
import { mergeDenominations } from '../numbers/pieces';
import { freeSafeId } from './free-ids';
import { messages } from './messages';

export function StoreSettings(): ReactNode {
  const { store, stores, selectStore } = useAppData();
  const { hasAllStores } = usePermissions();
  const { data: machines = [] } = useMachinesOnce(store?.id);
  const retired = sortByName(machines.filter((machine) => machine.retired));
  return (
    <>
      <div className="heading">
        <PageTitle>{store ? displayName(store) : messages.stores}</PageTitle>
        {hasAllStores && (
          <Link className="button" href="/new-store">
            {messages.newStore}
          </Link>
        )}
      </div>
      {stores.length === 0 && <p className="muted">{messages.noStores}</p>}
      {!store && stores.length > 0 && (
        <section className="card medium">
          <ul className="rows menu">
            {stores.map((other) => (
              <li key={other.id}>
                <Link href="/stores" replace onClick={() => selectStore(other.id)}>
                  {displayName(other)}
                </Link>
              </li>
            ))}
          </ul>
        </section>
      )}
      {store && (hasAllStores ? <StoreForm store={store} /> : <StoreFacts store={store} />)}
      {store && hasAllStores && !store.safe && <AddSafe store={store} />}
      {retired.length > 0 && (
        <section className="card medium">
          <h2>{messages.retiredLanes}</h2>
          <ul>
            {retired.map((lane) => (
              <li key={lane.id}>
                <Link href={`/lanes/${lane.id}/settings`}>{displayName(lane)}</Link>
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}

function putStore({ id }: Store, body: Schemas['StoreSettingsDto']): Promise<Store> {
  return unwrap(api.PUT('/api/v1/Stores/{id}', { params: { path: { id } }, body }));
}

function StoreFacts({ store }: { store: Store }): ReactNode {
  const { code } = useAppData().defaultCurrency;
  return (
    <section className="card medium">
      <Summary
        rows={[
          [messages.tolerance(code), formatMoney(store.tolerance, code)],
          [common.packs, formatPieces(store.packs, code)],
        ]}
      />
      <Notice tone="plain">{messages.whoMayChange}</Notice>
    </section>
  );
}

function AddSafe({ store }: { store: Store }): ReactNode {
  const add = useMutation({
    mutationFn: async () => putStore(store, { safe: await freeSafeId(store.id) }),
    onSettled: () => queryClient.invalidateQueries(),
  });
  return (
    <section className="card medium">
      <h2>{common.safe}</h2>
      <ConfirmedForm
        action={messages.addSafe}
        confirmLabel={common.yesGoOn}
        consequences={[messages.cashGoesViaSafe, messages.safeIsForGood]}
        quiet
        request={add}
        onSubmit={() => add.mutate()}
      />
    </section>
  );
}

function StoreForm({ store }: { store: Store }): ReactNode {
  const { defaultCurrency } = useAppData();
  const [draft, update, reset] = useDraft<{
    name?: string;
    tolerance?: string;
    packs?: TypedCounts;
  }>(`store ${store.id}`, {});
  const tolerance = parseMoney(draft.tolerance);
  const packs = parseColumn(store.packs, draft.packs);
  const save = useMutation({
    mutationFn: () => {
      const body = {
        ...(draft.name !== undefined && { name: draft.name.trim() || null }),
        ...(draft.tolerance !== undefined && { tolerance: tolerance.value ?? 0 }),
        ...(draft.packs && { packs: packs.pieces }),
      };
      return putStore(store, body);
    },
    onSuccess: () => queryClient.invalidateQueries().then(reset),
  });
  return (
    <section className="card medium">
      <ConfirmedForm
        confirmLabel={common.yesGoOn}
        consequences={[
          (tolerance.value ?? 0) > store.tolerance &&
            messages.toleranceChanges(formatMoney(tolerance.value!, defaultCurrency.code)),
        ]}
        action={common.save}
        isValid={!tolerance.error && packs.isValid}
        request={save}
        onSubmit={() => save.mutate()}
      >
        <TextField
          label={messages.storeName}
          value={draft.name ?? store.name ?? ''}
          onChange={(name) => update({ name })}
        />
        <Field
          label={messages.tolerance(defaultCurrency.code)}
          hint={messages.toleranceHint}
          inputMode="decimal"
          value={draft.tolerance ?? String(store.tolerance)}
          onChange={(text) => update({ tolerance: text })}
          error={tolerance.error}
        />
        {store.safe && (
          <>
            <p className="muted">{messages.packsHint}</p>
            <CountsTable
              currency={defaultCurrency.code}
              denominations={mergeDenominations(defaultCurrency.denominations, store.packs)}
              inputs={[
                {
                  title: common.packs,
                  proposed: store.packs,
                  typed: draft.packs,
                  onChange: (typed) => update({ packs: typed }),
                },
              ]}
              hasTotals={false}
            />
          </>
        )}
        {save.isSuccess && <Notice tone="good">{messages.saved}</Notice>}
      </ConfirmedForm>
    </section>
  );
}
