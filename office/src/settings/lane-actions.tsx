import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useAppData } from '../api/app-context';
import { api, ApiError, unwrap } from '../api/client';
import { hasUnclosedEntries, isBehind, queryClient, useMachinesOnce } from '../api/queries';
import type { Machine, Schemas } from '../api/types';
import { ConfirmedForm } from '../forms/confirmed-form';
import { FormCheck, TextField } from '../forms/field';
import { Form } from '../forms/form';
import { SecretField } from '../forms/secret-field';
import { common } from '../i18n/common';
import { displayName, formatHoldings } from '../i18n/format';
import { Notice } from '../layout/primitives';
import { isEmpty } from '../numbers/pieces';
import { isSameName } from './free-ids';
import { messages } from './messages';
import { NO_STORE, StoreChoice } from './store-choice';

// The changes to a lane that move cash or rights. Each is an action of its own, and none has a draft.

export function patchMachine(id: string, body: Schemas['MachineSettingsDto']): Promise<Machine> {
  return unwrap(api.PATCH('/api/v1/Machines/{id}', { params: { path: { id } }, body }));
}

export function MoveLane({ machine }: { machine: Machine }): ReactNode {
  const { stores, defaultCurrency } = useAppData();
  const [target, setTarget] = useState('');
  const [name, setName] = useState<string>();
  const nameOf = (id: string | null): string => {
    const store = stores.find((other) => other.id === id);
    return store ? displayName(store) : messages.noStore;
  };
  const store = target === NO_STORE ? null : target;
  const neighbours = useMachinesOnce(store ?? undefined, !!store).data ?? [];
  const isTaken = (wanted: string): boolean =>
    neighbours.some((lane) => !lane.retired && isSameName(displayName(lane), wanted));
  const needsName = isTaken(displayName(machine));
  const newName = needsName ? (name ?? machine.name ?? '').trim() : undefined;
  const move = useMutation({
    mutationFn: () => patchMachine(machine.id, { store, name: newName }),
    onSuccess: () => {
      setTarget('');
      return queryClient.invalidateQueries();
    },
  });
  const [from, to] = [nameOf(machine.store), nameOf(store)];
  const isClosed = machine.lastSequence > 0 && !!(machine.store ?? machine.lastClosing);
  const hasCash = !isEmpty(machine.stock);
  const cash = formatHoldings(machine.stock, defaultCurrency.code);
  const needsApproval = hasCash || machine.openDifferences > 0 || isBehind(machine);
  const isNameTaken = newName !== undefined && isTaken(newName || machine.id);
  return (
    <section className="card">
      <h2>{messages.moveTitle}</h2>
      <p className="muted">{messages.nowIn(from)}</p>
      <ConfirmedForm
        action={messages.move}
        confirmLabel={messages.yesMove}
        quiet
        isValid={!isNameTaken}
        request={move}
        onSubmit={() => move.mutate()}
        consequences={[
          messages.moves(displayName(machine), from, to),
          isClosed && messages.moveCloses,
          hasCash && messages.cashGoesAlong(cash),
          machine.openDifferences > 0 && messages.debtsGoAlong(machine.openDifferences),
          machine.store && isClosed && needsApproval && messages.moveNeedsApproval,
          store && messages.ledgerGoesAlong,
          machine.hasKey && messages.keyStays,
        ]}
      >
        <StoreChoice
          label={messages.moveTo}
          value={target}
          except={machine.store}
          onChange={setTarget}
        />
        {needsName && (
          <TextField
            label={messages.nameThere}
            required
            value={name ?? machine.name ?? ''}
            onChange={setName}
            error={isNameTaken ? messages.laneNameTaken : undefined}
          />
        )}
        {target && machine.store && <CloseFirst machine={machine} />}
        {target && <BehindCheck machine={machine} />}
        {move.data && <Notice tone="good">{messages.moved(nameOf(move.data.store))}</Notice>}
      </ConfirmedForm>
    </section>
  );
}

function CloseFirst({ machine }: { machine: Machine }): ReactNode {
  if (!hasUnclosedEntries(machine)) return null;
  return (
    <Notice tone="plain">
      <p>{messages.closeFirst}</p>
      <Link className="button" href="/close">
        {messages.countAndClose}
      </Link>
    </Notice>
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

export function LaneKey({ machine: { id, hasKey } }: { machine: Machine }): ReactNode {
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

export function Retirement({ machine }: { machine: Machine }): ReactNode {
  const { id, retired } = machine;
  const save = useMutation({
    mutationFn: () => patchMachine(id, { retired: !retired }),
    onSuccess: () => queryClient.invalidateQueries(),
  });
  const isNotClosed = save.error instanceof ApiError && save.error.problem.reason === 'NOT_CLOSED';
  const mayClose = machine.store !== null && (hasUnclosedEntries(machine) || isBehind(machine));
  return (
    <section className="card">
      <h2>{messages.retireTitle}</h2>
      <ConfirmedForm
        action={retired ? messages.bringBack : messages.retire}
        confirmLabel={common.yesGoOn}
        consequences={
          retired
            ? []
            : [messages.retires(displayName(machine)), mayClose && messages.retirementCloses]
        }
        quiet
        onSubmit={() => save.mutate()}
        request={save}
      >
        {retired ? (
          <Notice tone="plain">{messages.isRetired}</Notice>
        ) : (
          <>
            <p className="muted">{messages.retireHint}</p>
            {isNotClosed && <CloseFirst machine={machine} />}
            <BehindCheck machine={machine} />
          </>
        )}
      </ConfirmedForm>
    </section>
  );
}
