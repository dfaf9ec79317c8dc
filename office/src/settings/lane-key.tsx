import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { answer, api, type Machine } from '../api/client';
import { Choice, Secret } from '../forms/field';
import { Form } from '../forms/form';
import { Notice } from '../layout/primitives';
import { words } from './messages';

export function LaneKey({ machine: { id, hasKey } }: { machine: Machine }): ReactNode {
  const issue = useMutation({
    mutationFn: () => answer(api.POST('/api/v1/Machines/{id}/Key', { params: { path: { id } } })),
  });
  return (
    <section className="card">
      <h2>{words.keyTitle}</h2>
      {issue.data ? (
        <>
          <Notice tone="good">{words.copyKey}</Notice>
          <Secret label={words.newKey} value={issue.data.key} />
        </>
      ) : (
        <Form
          action={hasKey ? words.issueNew : words.issueFirst}
          quiet
          onSubmit={() => issue.mutate()}

          busy={issue.isPending}
          error={issue.error}
        >
          <p className="muted">{words.keyHint}</p>
          {hasKey && <Choice required>{words.keyStops}</Choice>}
        </Form>
      )}
    </section>
  );
}
