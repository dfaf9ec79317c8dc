import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import { api, type Machine, type Schemas, unwrap } from '../api/client';
import { getCredential } from '../api/connection';
import { fetchMachine, queryClient } from '../api/queries';
import { usePermissions } from '../auth/permissions';
import { Field, fieldError, Select } from '../forms/field';
import { Form } from '../forms/form';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { displayName } from '../i18n/format';
import { Notice } from '../layout/primitives';
import { hardwareChanges, type HardwareDraft, HardwareFields, isLegible } from './hardware-fields';
import { LaneKey } from './lane-key';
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
        ...hardwareChanges(await fetchMachine(id), draft, defaultCurrency.denominations),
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
        isValid={isLegible(draft)}
        busy={save.isPending}
        error={save.error}
      >
        <Field
          label={common.name}
          maxLength={200}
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
        <HardwareFields current={machine} draft={draft} update={update} error={save.error} />
        {save.isSuccess && <Notice tone="good">{messages.saved}</Notice>}
      </Form>
    </section>
  );
}

function Retirement({ machine: { id, retired } }: { machine: Machine }): ReactNode {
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
        busy={save.isPending}
        error={save.error}
      >
        {retired ? (
          <Notice tone="plain">{messages.isRetired}</Notice>
        ) : (
          <p className="muted">{messages.retireHint}</p>
        )}
      </Form>
    </section>
  );
}
