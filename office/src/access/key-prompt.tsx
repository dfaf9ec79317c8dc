import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { answer, api, Refusal } from '../api/client';
import { keepKey } from '../api/connection';
import { queries } from '../api/queries';
import { Field } from '../forms/field';
import { Form } from '../forms/form';
import { Title } from '../layout/notice';

export function KeyPrompt(): ReactNode {
  const [typed, setTyped] = useState('');
  const attempt = useMutation({
    mutationFn: async (key: string) => {
      if (!/^[ -~]+$/.test(key)) throw new Refusal(401, 'That cannot be a key.');
      // A route of the operator's, so that a kiosk's key does not pass.
      await answer(
        api.GET('/api/v1/Machines', {
          params: { query: { limit: 1 } },
          headers: { authorization: `Bearer ${key}` },
        }),
      );
      queries.removeQueries();
      keepKey(key);
    },
  });
  return (
    <section className="card narrow">
      <Title>Unlock the cash office</Title>
      <Form
        action="Unlock"
        busy={attempt.isPending}
        error={null}
        onSubmit={() => attempt.mutate(typed.trim())}
      >
        <Field
          label="Operator key"
          hint="It is kept for this tab alone, until you lock or close it."
          type="password"
          value={typed}
          onChange={setTyped}
          fault={
            attempt.error instanceof Refusal
              ? 'That is not the operator key.'
              : attempt.error?.message
          }
        />
      </Form>
    </section>
  );
}
