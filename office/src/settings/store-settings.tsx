import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { api, unwrap } from '../api/client';
import { queryClient, useMachinesOnce } from '../api/queries';
import type { Store } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { CountsTable, parseColumn } from '../forms/counts-table';
import { Field, FormCheck, TextField } from '../forms/field';
import { Form } from '../forms/form';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { displayName, sortByName } from '../i18n/format';
import { Notice, PageTitle } from '../layout/primitives';
import { parseAmount, type TypedCounts } from '../numbers/parse';
import { isEmpty, mergeDenominations } from '../numbers/pieces';
import { messages } from './messages';

export function StoreSettings(): ReactNode {
  const { store } = useAppData();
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
      {store && hasAllStores && <StoreForm key={store.id} store={store} />}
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

function StoreForm({ store }: { store: Store }): ReactNode {
  const { defaultCurrency } = useAppData();
  const [draft, update, reset] = useDraft<{
    name?: string;
    tolerance?: string;
    getsSafe?: boolean;
    packs?: TypedCounts;
  }>(`store ${store.id}`, {});
  const tolerance = parseAmount(draft.tolerance);
  const packs = parseColumn(store.packs, draft.packs);
  const save = useMutation({
    mutationFn: () => {
      const body = {
        ...(draft.name !== undefined && { name: draft.name.trim() || null }),
        ...(draft.tolerance !== undefined && { tolerance: tolerance.value ?? 0 }),
        ...(draft.packs && { packs: packs.pieces }),
        ...(draft.getsSafe && { safe: `${store.id.slice(0, 59)}-safe` }),
      };
      return unwrap(api.PUT('/api/v1/Stores/{id}', { params: { path: { id: store.id } }, body }));
    },
    onSuccess: () => queryClient.invalidateQueries().then(reset),
  });
  return (
    <section className="card medium">
      <Form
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
        {!store.safe && (
          <FormCheck checked={!!draft.getsSafe} onChange={(getsSafe) => update({ getsSafe })}>
            {messages.addSafe}
          </FormCheck>
        )}
        {save.isSuccess && isEmpty(draft) && <Notice tone="good">{messages.saved}</Notice>}
      </Form>
    </section>
  );
}
