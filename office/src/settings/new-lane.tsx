import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { answer, api, nullOn, Refusal } from '../api/client';
import { fetchMachine } from '../api/queries';
import { Field, refusalOf } from '../forms/field';
import { Form } from '../forms/form';
import { Title } from '../layout/notice';

export function NewLane(): ReactNode {
  const [, navigate] = useLocation();
  const [id, setId] = useState('');
  const [name, setName] = useState('');
  const add = useMutation({
    mutationFn: async () => {
      const path = { id: id.trim() };
      if (!/^[\w-]{1,64}$/.test(path.id))
        throw new Refusal(400, 'id must be 1 to 64 letters, digits, _ and -.');
      // A PUT would replace the settings of a lane that is there already.
      if (await fetchMachine(path.id).catch(nullOn(404)))
        throw new Refusal(409, `id ${path.id} belongs to a lane already.`);
      return answer(
        api.PUT('/api/v1/Machines/{id}', { params: { path }, body: { name: name.trim() || null } }),
      );
    },
    onSuccess: (machine) => navigate(`/lanes/${machine.id}/settings`),
  });
  return (
    <section className="card narrow">
      <Title>Add a lane</Title>
      <Form
        action="Add the lane"
        onSubmit={() => add.mutate()}
        busy={add.isPending}
        error={add.error}
      >
        <Field
          label="Id"
          hint="What its kiosk calls it, such as lane-7. It cannot be changed."
          value={id}
          onChange={setId}
          fault={refusalOf(add.error, 'id')}
        />
        <Field
          label="Name"
          hint="What people call it."
          maxLength={200}
          value={name}
          onChange={setName}
          fault={refusalOf(add.error, 'name')}
        />
      </Form>
    </section>
  );
}
