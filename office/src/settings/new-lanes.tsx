import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useAppData } from '../api/app-context';
import { queryClient, useMachinesOnce } from '../api/queries';
import { usePermissions } from '../auth/permissions';
import { Field, fieldError, TextField } from '../forms/field';
import { Form } from '../forms/form';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { Notice, PageTitle, QueryResult } from '../layout/primitives';
import { parseCount, parseMoney } from '../numbers/parse';
import { isEmpty } from '../numbers/pieces';
import { createLanes, type Progress, retireUnusedDefault } from './create-lanes';
import {
  getChanges,
  type Hardware,
  type HardwareDraft,
  HardwareFields,
  isValidDraft,
} from './hardware-fields';
import { messages } from './messages';
import { NO_STORE, StoreChoice } from './store-choice';

const MAX_NEW_LANES = 50;
const NO_LIMITS: Hardware = {
  capacity: {},
  cashboxOnly: [],
  maxChangePieces: null,
  maxPayout: null,
};

function hasLimits({ capacity, cashboxOnly, maxChangePieces, maxPayout }: Hardware): boolean {
  return !isEmpty({ ...capacity, ...cashboxOnly }) || (maxChangePieces ?? maxPayout) !== null;
}

interface Draft extends HardwareDraft {
  storeName: string;
  tolerance: string;
  count: string;
  /** The store that was chosen under All lanes. */
  chosen: string;
  progress?: Progress;
}

/** Creates identical lanes, and with `withStore` also a new store and its safe. */
export function NewLanes({ withStore }: { withStore: boolean }): ReactNode {
  const { defaultCurrency, store: selected, stores, selectStore } = useAppData();
  const { hasAllStores } = usePermissions();
  const [, navigate] = useLocation();
  const [draft, update, reset] = useDraft<Draft>(
    withStore ? 'new store' : `new lanes ${selected?.id}`,
    {
      storeName: '',
      tolerance: '',
      count: '1',
      chosen: '',
    },
  );
  const { progress } = draft;
  const store = selected?.id ?? (draft.chosen === NO_STORE ? null : draft.chosen || null);
  const lanes = useMachinesOnce(store ?? undefined, !withStore);
  const template = lanes.data?.find(hasLimits) ?? NO_LIMITS;
  const { value: count = 0 } = parseCount(draft.count);
  const isCountValid = count > 0 && count <= MAX_NEW_LANES;
  const tolerance = parseMoney(draft.tolerance);

  const create = useMutation({
    mutationFn: async () => {
      const { capacity, cashboxOnly, maxChangePieces, maxPayout } = {
        ...template,
        ...getChanges(template, draft, defaultCurrency.denominations),
      };
      const order = {
        store: withStore
          ? { name: draft.storeName.trim(), tolerance: tolerance.value ?? 0 }
          : store,
        count,
        hardware: { capacity, cashboxOnly, maxChangePieces, maxPayout },
      };
      const storeId = await createLanes(order, progress, (next) => update({ progress: next }));
      if (hasAllStores) await retireUnusedDefault();
      return storeId;
    },
    onSuccess: async (storeId) => {
      reset();
      await queryClient.invalidateQueries();
      if (withStore) selectStore(storeId!);
      navigate('/');
    },
  });
  return (
    <section className="card medium">
      <PageTitle>{withStore ? messages.newStore : messages.newLanes}</PageTitle>
      <Form
        action={withStore ? messages.createStore : messages.createLanes}
        isValid={isValidDraft(draft) && isCountValid && !tolerance.error}
        isPartlyDone={!!progress}
        request={create}
        onSubmit={() => lanes.data && create.mutate()}
      >
        {withStore && (
          <>
            <TextField
              label={messages.storeName}
              required
              readOnly={!!progress}
              value={draft.storeName}
              onChange={(storeName) => update({ storeName })}
              error={fieldError(create.error, 'name')}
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
        {!withStore && !selected && stores.length > 0 && !progress && (
          <StoreChoice
            label={common.store}
            value={draft.chosen}
            onChange={(chosen) => update({ chosen })}
          />
        )}
        <Field
          label={messages.howMany}
          inputMode="numeric"
          value={draft.count}
          onChange={(text) => update({ count: text })}
          error={isCountValid ? undefined : messages.howManyError(MAX_NEW_LANES)}
        />
        <p className="muted">{messages.alike}</p>
        <QueryResult query={lanes}>
          {() => (
            <HardwareFields current={template} draft={draft} update={update} error={create.error} />
          )}
        </QueryResult>
        {progress && !create.isPending && (
          <Notice tone="warn">
            {progress.done.length > 0 && messages.madeSoFar(progress.done.join(', '))}{' '}
            {messages.pressToFinish}
          </Notice>
        )}
      </Form>
    </section>
  );
}
