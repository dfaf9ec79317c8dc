import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import { api, unwrap } from '../api/client';
import { getCredential } from '../api/connection';
import { fetchMachine, isBehind, queryClient } from '../api/queries';
import type { Machine, Schemas } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { fieldError, FormCheck, SecretField, Select, TextField } from '../forms/field';
import { Form } from '../forms/form';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { displayName } from '../i18n/format';
import { Notice } from '../layout/primitives';
import { getChanges, type HardwareDraft, HardwareFields, isValidDraft } from './hardware-fields';
import { messages } from './messages';

export function patchMachine(id: string, body: Schemas['MachineSettingsDto']): Promise<Machine> {
  return unwrap(api.PATCH('/api/v1/Machines/{id}', { params: { path: { id } }, body }));
}

export function Settings({ machine }: { machine: Machine }): ReactNode {
  return (
    <div className="columns wide-first">
      <LaneSettings machine={machine} />
      <div className="stack">
        {getCredential() && <LaneKey machine={machine} />}
        <Retirement machine={machine} />
      </div>
    </div>
  );
}

function LaneSettings({ machine }: { machine: Machine }): ReactNode {
  const { id } = machine;
  const { defaultCurrency, stores } = useAppData();
  const { hasAllStores } = usePermissions();
  const [draft, updateDraft, reset] = useDraft<HardwareDraft & { name?: string; store?: string }>(
    `settings ${id}`,
    {},
  );
  const save = useMutation({
    mutationFn: async () =>
      patchMachine(id, {
        ...getChanges(await fetchMachine(id), draft, defaultCurrency.denominations),
        ...(draft.name !== undefined && { name: draft.name.trim() || null }),
        ...(draft.store !== undefined && { store: draft.store || null }),
      }),
    onSuccess: (saved) => {
      queryClient.setQueryData(['machine', id], saved);
      reset();
    },
  });
  const update: typeof updateDraft = (changed) => {
    save.reset();
    updateDraft(changed);
  };
  return (
    <section className="card">
      <h2>{messages.settingsOf(id)}</h2>
      <Form
        action={common.save}
        onSubmit={() => save.mutate()}
        isValid={isValidDraft(draft)}
        request={save}
      >
        <TextField
          label={common.name}
          value={draft.name ?? machine.name ?? ''}
          onChange={(name) => update({ name })}
          error={fieldError(save.error, 'name')}
        />
        {hasAllStores && stores.length > 0 && (
          <Select
            label={common.store}
            value={draft.store ?? machine.store ?? ''}
            options={[
              ['', messages.noStore],
              ...stores.map((store): [string, string] => [store.id, displayName(store)]),
            ]}
            onChange={(store) => update({ store })}
          />
        )}
        {draft.store !== undefined && draft.store !== (machine.store ?? '') && (
          <BehindCheck machine={machine} />
        )}
        <HardwareFields current={machine} draft={draft} update={update} error={save.error} />
        {save.isSuccess && <Notice tone="good">{messages.saved}</Notice>}
      </Form>
    </section>
  );
}

/** Reports that arrive after a move are booked in the new store, and after a retirement bring the lane back. */
function BehindCheck({ machine }: { machine: Machine }): ReactNode {
  if (!isBehind(machine)) return null;
  return (
    <>
      <Notice tone="warn">{messages.mayLackSales}</Notice>
      <FormCheck required>{messages.goOnAnyway}</FormCheck>
    </>
  );
}

function LaneKey({ machine: { id, hasKey } }: { machine: Machine }): ReactNode {
  const issue = useMutation({
    mutationFn: () => unwrap(api.POST('/api/v1/Machines/{id}/Key', { params: { path: { id } } })),
  });
  return (
    <section className="card">
      <h2>{messages.keyTitle}</h2>
      {issue.data ? (
        <>
          <Notice tone="good">{messages.copyKey}</Notice>
          <SecretField label={messages.newKey} value={issue.data.key} />
        </>
      ) : (
        <Form
          action={hasKey ? messages.issueNew : messages.issueFirst}
          quiet
          onSubmit={() => issue.mutate()}
          request={issue}
        >
          <p className="muted">{messages.keyHint}</p>
          {hasKey && <FormCheck required>{messages.keyStops}</FormCheck>}
        </Form>
      )}
    </section>
  );
}

function Retirement({ machine }: { machine: Machine }): ReactNode {
  const { id, retired } = machine;
  const save = useMutation({
    mutationFn: () => patchMachine(id, { retired: !retired }),
    onSuccess: () => queryClient.invalidateQueries(),
  });
  return (
    <section className="card">
      <h2>{messages.retireTitle}</h2>
      <Form
        action={retired ? messages.bringBack : messages.retire}
        quiet
        onSubmit={() => save.mutate()}
        request={save}
      >
        {retired ? (
          <Notice tone="plain">{messages.isRetired}</Notice>
        ) : (
          <>
            <p className="muted">{messages.retireHint}</p>
            <BehindCheck machine={machine} />
          </>
        )}
      </Form>
    </section>
  );
}
