import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useRights } from '../auth/permissions';
import { answer, api, type Store } from '../api/client';
import { fetchMachines, ONCE, queries } from '../api/queries';
import { useShop } from '../api/app-context';
import { Choice, Field } from '../forms/field';
import { Form } from '../forms/form';
import { useDraft } from '../forms/use-draft';
import { Notice, Title } from '../layout/primitives';
import { isEmpty } from '../numbers/pieces';
import { readAmount } from '../numbers/parse';
import { common } from '../i18n/common';
import { byName, nameOf } from '../i18n/format';
import { words } from './messages';

/** The chosen store's settings, for a manager of all stores, and the lanes that are out of use. */
export function StoreSettings(): ReactNode {
  const { store } = useShop();
  const { allStores } = useRights();
  const { data } = useQuery({
    queryKey: ['all machines', store?.id],
    queryFn: () => fetchMachines(store?.id, 1000),
    ...ONCE,
  });
  const retired = byName(data?.machines.filter((machine) => machine.retired) ?? []);
  return (
    <>
      <div className="heading">
        <Title>{store ? nameOf(store) : words.stores}</Title>
        {allStores && (
          <Link className="button" href="/new-store">
            {words.newStore}
          </Link>
        )}
      </div>
      {store && allStores && <StoreForm key={store.id} store={store} />}
      {retired.length > 0 && (
        <section className="card sheet">
          <h2>{words.retiredLanes}</h2>
          <ul>
            {retired.map((lane) => (
              <li key={lane.id}>
                <Link href={`/lanes/${lane.id}/settings`}>{nameOf(lane)}</Link>
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}

function StoreForm({ store }: { store: Store }): ReactNode {
  const { home } = useShop();
  const [draft, change, reset] = useDraft<{
    name?: string;
    tolerance?: string;
    getsSafe?: boolean;
  }>(`store ${store.id}`, {});
  const tolerance = readAmount(draft.tolerance);
  const save = useMutation({
    mutationFn: () => {
      const body = {
        ...(draft.name !== undefined && { name: draft.name.trim() || null }),
        ...(draft.tolerance !== undefined && { tolerance: tolerance.value ?? 0 }),
        ...(draft.getsSafe && { safe: `${store.id.slice(0, 59)}-safe` }),
      };
      return answer(api.PUT('/api/v1/Stores/{id}', { params: { path: { id: store.id } }, body }));
    },
    onSuccess: () => queries.invalidateQueries().then(reset),
  });
  return (
    <section className="card sheet">
      <Form
        action={common.save}
        legible={!tolerance.question}
        busy={save.isPending}
        error={save.error}
        onSubmit={() => save.mutate()}
      >
        <Field
          label={words.storeName}
          maxLength={200}
          value={draft.name ?? store.name ?? ''}
          onChange={(name) => change({ name })}
        />
        <Field
          label={words.tolerance(home.code)}
          hint={words.toleranceHint}
          inputMode="decimal"
          value={draft.tolerance ?? String(store.tolerance)}
          onChange={(text) => change({ tolerance: text })}
          fault={tolerance.question}
        />
        {!store.safe && (
          <Choice checked={!!draft.getsSafe} onChange={(getsSafe) => change({ getsSafe })}>
            {words.addSafe}
          </Choice>
        )}
        {save.isSuccess && isEmpty(draft) && <Notice tone="good">{words.saved}</Notice>}
      </Form>
    </section>
  );
}
