import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useAppData } from '../api/app-context';
import { api, ApiError, unwrap } from '../api/client';
import { getCredential } from '../api/connection';
import { queryClient } from '../api/queries';
import type { Person, Schemas, Store } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { useStaff } from '../auth/use-staff';
import { ConfirmedForm } from '../forms/confirmed-form';
import { Field, fieldError, FormCheck, Select, TextField } from '../forms/field';
import { SecretField } from '../forms/secret-field';
import { common } from '../i18n/common';
import { Notice, PageTitle } from '../layout/primitives';
import { isEmpty } from '../numbers/pieces';
import { messages } from './messages';

const ROLES = ['clerk', 'manager', 'auditor'] as const;

function issuePassword(id: string): Promise<Schemas['TemporaryPasswordDto']> {
  return unwrap(api.POST('/api/v1/Staff/{id}/Password', { params: { path: { id } } }));
}

export function describeStores(person: Person, stores: Store[]): string {
  const names = person.stores?.map((id) => stores.find((store) => store.id === id)?.name ?? id);
  return names?.sort().join(', ') ?? messages.everyStore;
}

export function PersonForm({ person, onBack }: { person?: Person; onBack: () => void }): ReactNode {
  const { store, stores } = useAppData();
  const { hasAllStores } = usePermissions();
  const [changes, setChanges] = useState<Partial<Person>>({});
  const [wantsPassword, setWantsPassword] = useState(!person);
  // The id that this form may have added, so that a second press can finish the job.
  const [sentId, setSentId] = useState<string>();
  const initial: Person = person ?? {
    id: '',
    name: '',
    role: 'clerk',
    stores: store ? [store.id] : stores.length > 0 ? [] : null,
    disabled: false,
  };
  const values = { ...initial, ...changes };
  const id = values.id.trim().toLowerCase();
  const update = (patch: Partial<Person>): void => setChanges({ ...changes, ...patch });
  const staffQuery = useStaff();
  const [isSaved, setSaved] = useState(false);
  const save = useMutation({
    mutationFn: async () => {
      setSaved(false);
      // Apply the edits to a fresh copy, so that another user's changes are not overwritten.
      const current = (await staffQuery.refetch({ throwOnError: true })).data?.find(
        (other) => other.id === id,
      );
      if (current && !person && id !== sentId)
        throw new ApiError({ status: 409, detail: '', values: { field: 'id' } }, messages.idTaken);
      setSentId(id);
      const { name, role, stores: storeIds, disabled } = { ...(current ?? initial), ...changes };
      if (!current || !isEmpty(changes))
        await unwrap(
          api.PUT('/api/v1/Staff/{id}', {
            params: { path: { id } },
            body: { name: name.trim(), role, stores: storeIds, disabled },
          }),
        );
      setSaved(true);
      void queryClient.invalidateQueries();
      return wantsPassword ? issuePassword(id) : onBack();
    },
  });
  const password = save.data?.password;
  const rights = (who: Person): string => `${messages[who.role]}, ${describeStores(who, stores)}`;
  const consequences = person && [
    rights(values) !== rights(person) && messages.rightsChange(rights(person), rights(values)),
    values.disabled !== person.disabled &&
      (values.disabled ? messages.isSignedOut : messages.canSignIn),
    wantsPassword && messages.passwordStops,
  ];
  const back = (
    <button type="button" onClick={onBack}>
      {common.backToList}
    </button>
  );
  const isReserved = id === 'operator' || id === 'kiosk';
  const isSelf = id === getCredential()?.person?.id;
  return (
    <section className="card medium">
      <PageTitle>{person?.name ?? messages.add}</PageTitle>
      {password ? (
        <>
          <Notice tone="good">{messages.handOver(id)}</Notice>
          <SecretField label={messages.temporary} value={password} />
          <div className="actions">{back}</div>
        </>
      ) : (
        <ConfirmedForm
          confirmLabel={common.yesGoOn}
          consequences={consequences ?? []}
          isPartlyDone={isSaved}
          action={common.save}
          isValid={values.stores?.length !== 0 && !isReserved}
          request={save}
          onSubmit={() => save.mutate()}
          extraButtons={back}
        >
          <TextField
            label={common.name}
            required
            value={values.name}
            onChange={(name) => update({ name })}
          />
          {!person && (
            <Field
              label={messages.id}
              hint={messages.idHint}
              required
              autoCapitalize="none"
              value={values.id}
              onChange={(text) => update({ id: text })}
              error={isReserved ? messages.idReserved : fieldError(save.error, 'id')}
            />
          )}
          {hasAllStores && !isSelf && (
            <Select
              label={messages.role}
              value={values.role}
              options={ROLES.map((role) => [role, messages[role]])}
              onChange={(role) => update({ role: role as Person['role'] })}
            />
          )}
          {!isSelf && stores.length > (hasAllStores ? 0 : 1) && (
            <StoreCheckboxes
              selected={values.stores}
              onChange={(storeIds) => update({ stores: storeIds })}
            />
          )}
          {person && !isSelf && (
            <FormCheck checked={values.disabled} onChange={(disabled) => update({ disabled })}>
              {messages.disable}
            </FormCheck>
          )}
          {person && !isSelf && (
            <FormCheck checked={wantsPassword} onChange={setWantsPassword}>
              {messages.issue}
            </FormCheck>
          )}
          {save.error && isSaved && <Notice tone="warn">{messages.savedWithoutPassword}</Notice>}
        </ConfirmedForm>
      )}
    </section>
  );
}

interface StoreCheckboxesProps {
  selected: string[] | null;
  onChange: (stores: string[] | null) => void;
}

function StoreCheckboxes({ selected, onChange }: StoreCheckboxesProps): ReactNode {
  const { stores } = useAppData();
  const { hasAllStores } = usePermissions();
  return (
    <fieldset>
      <legend>{messages.stores}</legend>
      {hasAllStores && (
        <FormCheck checked={!selected} onChange={(all) => onChange(all ? null : [])}>
          {messages.everyStore}
        </FormCheck>
      )}
      {selected &&
        stores.map(({ id, name }) => (
          <FormCheck
            key={id}
            checked={selected.includes(id)}
            onChange={(checked) =>
              onChange(checked ? [...selected, id] : selected.filter((other) => other !== id))
            }
          >
            {name ?? id}
          </FormCheck>
        ))}
      {selected?.length === 0 && <span className="error">{messages.chooseOne}</span>}
    </fieldset>
  );
}
