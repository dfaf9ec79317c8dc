import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import { getCredential } from '../api/connection';
import { fetchMachine, queryClient } from '../api/queries';
import type { Machine } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { ConfirmedForm } from '../forms/confirmed-form';
import { fieldError, TextField } from '../forms/field';
import { useDraft } from '../forms/use-draft';
import { common } from '../i18n/common';
import { Notice } from '../layout/primitives';
import {
  effectsOnCash,
  getChanges,
  type HardwareDraft,
  HardwareFields,
  isValidDraft,
} from './hardware-fields';
import { LaneKey, MoveLane, patchMachine, Retirement } from './lane-actions';
import { messages } from './messages';

export function Settings({ machine }: { machine: Machine }): ReactNode {
  const { stores } = useAppData();
  const { hasAllStores } = usePermissions();
  return (
    <div className="columns wide-first">
      <LaneSettings machine={machine} />
      <div className="stack">
        {getCredential() && <LaneKey machine={machine} />}
        {hasAllStores ? (
          stores.length > 0 && <MoveLane machine={machine} />
        ) : (
          <section className="card">
            <h2>{messages.moveTitle}</h2>
            <p className="muted">{messages.whoMayChange}</p>
          </section>
        )}
        <Retirement machine={machine} />
      </div>
    </div>
  );
}

function LaneSettings({ machine }: { machine: Machine }): ReactNode {
  const { id } = machine;
  const { code, denominations } = useAppData().defaultCurrency;
  const [draft, update, reset] = useDraft<HardwareDraft & { name?: string }>(`settings ${id}`, {});
  const save = useMutation({
    mutationFn: async () =>
      patchMachine(id, {
        ...getChanges(await fetchMachine(id), draft, denominations),
        ...(draft.name !== undefined && { name: draft.name.trim() || null }),
      }),
    onSuccess: (saved) => {
      queryClient.setQueryData(['machine', id], saved);
      reset();
    },
  });
  return (
    <section className="card">
      <h2>{messages.settingsOf(id)}</h2>
      <ConfirmedForm
        confirmLabel={common.yesGoOn}
        consequences={effectsOnCash(machine, getChanges(machine, draft, denominations), code)}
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
        <HardwareFields current={machine} draft={draft} update={update} error={save.error} />
        {save.isSuccess && <Notice tone="good">{messages.saved}</Notice>}
      </ConfirmedForm>
    </section>
  );
}
