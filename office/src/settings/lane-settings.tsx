import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useRights } from '../auth/permissions';
import { answer, api, type Machine, type Schemas } from '../api/client';
import { credential } from '../api/connection';
import { fetchMachine, queries } from '../api/queries';
import { useShop } from '../api/app-context';
import { Field, refusalOf, Select } from '../forms/field';
import { Form } from '../forms/form';
import { useDraft } from '../forms/use-draft';
import { Notice } from '../layout/primitives';
import { common } from '../i18n/common';
import { nameOf } from '../i18n/format';
import { changesTo, type HardwareDraft, HardwareFields, isLegible } from './hardware-fields';
import { LaneKey } from './lane-key';
import { words } from './messages';

export function patchMachine(id: string, body: Schemas['MachineSettingsDto']): Promise<Machine> {
  return answer(api.PATCH('/api/v1/Machines/{id}', { params: { path: { id } }, body }));
}

export function Settings({ machine }: { machine: Machine }): ReactNode {
  return (
    <div className="columns wide-first">
      <LaneSettings machine={machine} />
      <div className="stack">
        {credential() && <LaneKey machine={machine} />}
        <Retirement machine={machine} />
      </div>
    </div>
  );
}

function LaneSettings({ machine }: { machine: Machine }): ReactNode {
  const { id } = machine;
  const { home, stores } = useShop();
  const { allStores } = useRights();
  const [draft, changeDraft, reset] = useDraft<HardwareDraft & { name?: string; store?: string }>(
    `settings ${id}`,
    {},
  );
  const save = useMutation({
    mutationFn: async () =>
      patchMachine(id, {
        ...changesTo(await fetchMachine(id), draft, home.denominations),
        ...(draft.name !== undefined && { name: draft.name.trim() || null }),
        ...(draft.store !== undefined && { store: draft.store || null }),
      }),
    onSuccess: (saved) => {
      queries.setQueryData(['machine', id], saved);
      reset();
    },
  });
  const change: typeof changeDraft = (changed) => {
    save.reset();
    changeDraft(changed);
  };
  return (
    <section className="card">
      <h2>{words.settingsOf(id)}</h2>
      <Form
        action={common.save}
        onSubmit={() => save.mutate()}
        legible={isLegible(draft)}
        busy={save.isPending}
        error={save.error}
      >
        <Field
          label={common.name}
          maxLength={200}
          value={draft.name ?? machine.name ?? ''}
          onChange={(name) => change({ name })}
          fault={refusalOf(save.error, 'name')}
        />
        {allStores && stores.length > 0 && (
          <Select
            label={common.store}
            value={draft.store ?? machine.store ?? ''}
            options={[
              ['', words.noStore],
              ...stores.map((store): [string, string] => [store.id, nameOf(store)]),
            ]}
            onChange={(store) => change({ store })}
          />
        )}
        <HardwareFields present={machine} draft={draft} change={change} error={save.error} />
        {save.isSuccess && <Notice tone="good">{words.saved}</Notice>}
      </Form>
    </section>
  );
}

function Retirement({ machine: { id, retired } }: { machine: Machine }): ReactNode {
  const save = useMutation({
    mutationFn: () => patchMachine(id, { retired: !retired }),
    onSuccess: () => queries.invalidateQueries(),
  });
  return (
    <section className="card">
      <h2>{words.retireTitle}</h2>
      <Form
        action={retired ? words.bringBack : words.retire}
        quiet
        onSubmit={() => save.mutate()}
        busy={save.isPending}
        error={save.error}
      >
        {retired ? (
          <Notice tone="plain">{words.isRetired}</Notice>
        ) : (
          <p className="muted">{words.retireHint}</p>
        )}
      </Form>
    </section>
  );
}
