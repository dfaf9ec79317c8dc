import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, type Machine, unwrap } from '../api/client';
import { FormCheck, SecretField } from '../forms/field';
import { Form } from '../forms/form';
import { Notice } from '../layout/primitives';
import { messages } from './messages';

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

          busy={issue.isPending}
          error={issue.error}
        >
          <p className="muted">{messages.keyHint}</p>
          {hasKey && <FormCheck required>{messages.keyStops}</FormCheck>}
        </Form>
      )}
    </section>
  );
}
