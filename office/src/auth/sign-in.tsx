import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { answer, api, ApiError } from '../api/client';
import { credential } from '../api/connection';
import { Field } from '../forms/field';
import { Form } from '../forms/form';
import { Notice, Title } from '../layout/primitives';
import { signIn } from './session';
import { words } from './messages';

export function SignIn(): ReactNode {
  return (
    <>
      <section className="card narrow">
        <Title>{words.signIn}</Title>
        <PasswordForm />
      </section>
      <section className="card narrow">
        <KeyForm />
      </section>
    </>
  );
}

export function ChangePassword(): ReactNode {
  return (
    <section className="card narrow">
      <Title>{words.changePassword}</Title>
      <PasswordForm ownId={credential()?.person?.id} />
    </section>
  );
}

function PasswordForm({ ownId }: { ownId?: string }): ReactNode {
  const [, navigate] = useLocation();
  const [typed, setTyped] = useState({ id: ownId ?? '', password: '', chosen: '', again: '' });
  const [chooses, setChooses] = useState(!!ownId);
  const field = (
    name: keyof typeof typed,
  ): { value: string; onChange: (text: string) => void; required: true } => ({
    value: typed[name],
    onChange: (text) => setTyped({ ...typed, [name]: text }),
    required: true,
  });
  const attempt = useMutation({
    mutationFn: async () => {
      const body = {
        id: typed.id,
        password: typed.password,
        newPassword: chooses ? typed.chosen : undefined,
      };
      try {
        const { token, staff } = await answer(api.POST('/api/v1/Sessions', { body }));
        signIn({ key: token, person: staff });
        if (ownId) navigate('/more/password-changed');
      } catch (error) {
        if (!(error instanceof ApiError && error.problem.code === 'PASSWORD_CHANGE_NEEDED'))
          throw error;
        setChooses(true);
      }
    },
  });
  const differ = chooses && typed.again !== typed.chosen;
  return (
    <Form
      action={chooses ? words.choose : words.signIn}
      enterSubmits
      legible={!differ}
      busy={attempt.isPending}
      error={attempt.error}
      onSubmit={() => attempt.mutate()}
    >
      {!ownId && (
        <Field label={words.id} autoComplete="username" autoCapitalize="none" {...field('id')} />
      )}
      <Field
        label={words.password}
        type="password"
        autoComplete="current-password"
        {...field('password')}
      />
      {chooses && (
        <>
          {!ownId && <Notice tone="plain">{words.temporary}</Notice>}
          <Field
            label={words.newPassword}
            hint={words.newPasswordHint}
            type="password"
            autoComplete="new-password"
            autoFocus={!ownId}
            {...field('chosen')}
          />
          <Field
            label={words.again}
            type="password"
            autoComplete="new-password"
            fault={differ && typed.again ? words.differ : undefined}
            {...field('again')}
          />
        </>
      )}
    </Form>
  );
}

function KeyForm(): ReactNode {
  const [typed, setTyped] = useState('');
  const attempt = useMutation({
    mutationFn: async (key: string) => {
      if (!/^[ -~]+$/.test(key)) throw new ApiError({ status: 401, detail: '' });
      // No person's token passes the first, and no kiosk's key the second.
      const headers = { authorization: `Bearer ${key}` };
      await answer(api.GET('/api/v1/BlockedBills', { headers }));
      await answer(api.GET('/api/v1/Stores', { params: { query: { limit: 1 } }, headers }));
      signIn({ key });
    },
  });
  return (
    <Form
      action={words.unlock}
      enterSubmits
      quiet
      busy={attempt.isPending}
      error={null}
      onSubmit={() => attempt.mutate(typed.trim())}
    >
      <Field
        label={words.operatorKey}
        hint={words.keyHint}
        type="password"
        value={typed}
        onChange={setTyped}
        fault={attempt.error instanceof ApiError ? words.notTheKey : attempt.error?.message}
      />
    </Form>
  );
}
