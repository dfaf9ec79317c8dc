import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useRights } from '../auth/permissions';
import { useStaff } from '../auth/use-staff';
import { answer, api, type Person, ApiError, type Schemas } from '../api/client';
import { credential } from '../api/connection';
import { queries } from '../api/queries';
import { useShop } from '../api/app-context';
import { Choice, Field, refusalOf, Secret, Select } from '../forms/field';
import { Form } from '../forms/form';
import { Notice, Title } from '../layout/primitives';
import { common } from '../i18n/common';
import { words } from './messages';

const ROLES = ['clerk', 'manager', 'auditor'] as const;

function issuePassword(id: string): Promise<Schemas['TemporaryPasswordDto']> {
  return answer(api.POST('/api/v1/Staff/{id}/Password', { params: { path: { id } } }));
}

export function PersonForm({ person, onBack }: { person?: Person; onBack: () => void }): ReactNode {
  const { store, stores } = useShop();
  const { allStores } = useRights();
  const [changed, setChanged] = useState<Partial<Person>>({});
  const begun: Person = person ?? {
    id: '',
    name: '',
    role: 'clerk',
    stores: store ? [store.id] : null,
    disabled: false,
  };
  const shown = { ...begun, ...changed };
  const id = shown.id.trim().toLowerCase();
  const change = (more: Partial<Person>): void => setChanged({ ...changed, ...more });
  const everyone = useStaff();
  const save = useMutation({
    mutationFn: async () => {
      // Only what was changed here, on top of what they are now.
      const present = (await everyone.refetch({ throwOnError: true })).data?.find(
        (other) => other.id === id,
      );
      if (present && !person)
        throw new ApiError({ status: 409, detail: '', values: { field: 'id' } }, words.idTaken);
      const { name, role, stores: theirs, disabled } = { ...(present ?? begun), ...changed };
      await answer(
        api.PUT('/api/v1/Staff/{id}', {
          params: { path: { id } },
          body: { name: name.trim(), role, stores: theirs, disabled },
        }),
      );
      void queries.invalidateQueries();
      return person ? onBack() : issuePassword(id);
    },
  });
  const reissue = useMutation({ mutationFn: () => issuePassword(id) });
  const password = (reissue.data ?? save.data)?.password;
  const back = (
    <button type="button" onClick={onBack}>
      {words.toList}
    </button>
  );
  const isSelf = id === credential()?.person?.id;
  return (
    <section className="card sheet">
      <Title>{person?.name ?? words.add}</Title>
      {password ? (
        <>
          <Notice tone="good">{words.handOver(id)}</Notice>
          <Secret label={words.temporary} value={password} />
          <div className="actions">{back}</div>
        </>
      ) : (
        <>
          <Form
            action={common.save}
            legible={shown.stores?.length !== 0}
            busy={save.isPending}
            error={save.error}
            onSubmit={() => save.mutate()}
            beside={back}
          >
            <Field
              label={common.name}
              required
              pattern=".*\S.*"
              maxLength={200}
              value={shown.name}
              onChange={(name) => change({ name })}
            />
            {!person && (
              <Field
                label={words.id}
                hint={words.idHint}
                required
                autoCapitalize="none"
                value={shown.id}
                onChange={(text) => change({ id: text })}
                fault={refusalOf(save.error, 'id')}
              />
            )}
            {allStores && !isSelf && (
              <Select
                label={words.role}
                value={shown.role}
                options={ROLES.map((role) => [role, words[role]])}
                onChange={(role) => change({ role: role as Person['role'] })}
              />
            )}
            {!isSelf && stores.length > (allStores ? 0 : 1) && (
              <StoresChoice
                chosen={shown.stores}
                onChange={(theirs) => change({ stores: theirs })}
              />
            )}
            {person && !isSelf && (
              <Choice checked={shown.disabled} onChange={(disabled) => change({ disabled })}>
                {words.disable}
              </Choice>
            )}
          </Form>
          {person && !isSelf && (
            <Form
              action={words.issue}
              quiet
              busy={reissue.isPending}
              error={reissue.error}
              onSubmit={() => reissue.mutate()}
            >
              <h2 className="apart">{words.temporary}</h2>
              <Choice required>{words.issueHint}</Choice>
            </Form>
          )}
        </>
      )}
    </section>
  );
}

function StoresChoice({
  chosen,
  onChange,
}: {
  chosen: string[] | null;
  onChange: (stores: string[] | null) => void;
}): ReactNode {
  const { stores } = useShop();
  const { allStores } = useRights();
  return (
    <fieldset>
      <legend>{words.stores}</legend>
      {allStores && (
        <Choice checked={!chosen} onChange={(all) => onChange(all ? null : [])}>
          {words.everyStore}
        </Choice>
      )}
      {chosen &&
        stores.map(({ id, name }) => (
          <Choice
            key={id}
            checked={chosen.includes(id)}
            onChange={(isIn) =>
              onChange(isIn ? [...chosen, id] : chosen.filter((other) => other !== id))
            }
          >
            {name ?? id}
          </Choice>
        ))}
      {chosen?.length === 0 && <span className="fault">{words.chooseOne}</span>}
    </fieldset>
  );
}
