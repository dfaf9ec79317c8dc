import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { answer, api, type Machine } from '../api/client';
import { Confirm, Field } from '../forms/field';
import { Form } from '../forms/form';
import { Notice } from '../layout/notice';

export function LaneKey({ machine: { id } }: { machine: Machine }): ReactNode {
  const issue = useMutation({
    mutationFn: () => answer(api.POST('/api/v1/Machines/{id}/Key', { params: { path: { id } } })),
  });
  return (
    <section className="card">
      <h2>The kiosk's key</h2>
      {issue.data ? (
        <>
          <Notice tone="good">Copy this key into the kiosk now. It is not shown again.</Notice>
          <Field
            label="New key"
            readOnly
            autoFocus
            value={issue.data.key}
            onChange={() => undefined}
            onFocus={(event) => event.target.select()}
          />
        </>
      ) : (
        <Form
          action="Issue a new key"
          onSubmit={() => issue.mutate()}

          busy={issue.isPending}
          error={issue.error}
        >
          <p className="muted">With its key, a kiosk can sell on this lane and no other.</p>
          <Confirm>I know that the present key stops working</Confirm>
        </Form>
      )}
    </section>
  );
}
