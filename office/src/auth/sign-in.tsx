import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { api, ApiError, unwrap } from '../api/client';
import { getCredential, useConnection } from '../api/connection';
import { Field } from '../forms/field';
import { Form } from '../forms/form';
import { Notice, PageTitle } from '../layout/primitives';
import { messages } from './messages';
import { signIn } from './session';

export function SignIn(): ReactNode {
  const { lockCause } = useConnection();
  return (
    <>
      <section className="card narrow">
        <PageTitle>{messages.signIn}</PageTitle>
        {lockCause && <Notice tone="plain">{messages[lockCause]}</Notice>}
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
      <PageTitle>{messages.changePassword}</PageTitle>
      <PasswordForm userId={getCredential()?.person?.id} />
    </section>
  );
}

function PasswordForm({ userId }: { userId?: string }): ReactNode {
  const [, navigate] = useLocation();
  const [typed, setTyped] = useState({ id: userId ?? '', password: '', chosen: '', again: '' });
  const [isChanging, setChanging] = useState(!!userId);
  const field = (
    name: keyof typeof typed,
  ): { value: string; onChange: (text: string) => void; required: true } => ({
    value: typed[name],
    onChange: (text) => setTyped({ ...typed, [name]: text }),
    required: true,
  });
  const login = useMutation({
    mutationFn: async () => {
      const body = {
        id: typed.id,
        password: typed.password,
        newPassword: isChanging ? typed.chosen : undefined,
      };
      try {
        const { token, staff } = await unwrap(api.POST('/api/v1/Sessions', { body }));
        signIn({ key: token, person: staff });
        if (userId) navigate('/more/password-changed');
      } catch (error) {
        if (!(error instanceof ApiError && error.problem.code === 'PASSWORD_CHANGE_NEEDED'))
          throw error;
        setChanging(true);
      }
    },
  });
  const isMismatch = isChanging && typed.again !== typed.chosen;
  return (
    <Form
      action={isChanging ? messages.choose : messages.signIn}
      submitOnEnter
      isValid={!isMismatch}
      request={login}
      onSubmit={() => login.mutate()}
    >
      {!userId && (
        <Field label={messages.id} autoComplete="username" autoCapitalize="none" {...field('id')} />
      )}
      <Field
        label={messages.password}
        type="password"
        autoComplete="current-password"
        {...field('password')}
      />
      {isChanging && (
        <>
          {!userId && <Notice tone="plain">{messages.temporary}</Notice>}
          <Field
            label={messages.newPassword}
            hint={messages.newPasswordHint}
            type="password"
            autoComplete="new-password"
            autoFocus={!userId}
            {...field('chosen')}
          />
          <Field
            label={messages.repeatPassword}
            type="password"
            autoComplete="new-password"
            error={isMismatch && typed.again ? messages.mismatch : undefined}
            {...field('again')}
          />
        </>
      )}
    </Form>
  );
}

function KeyForm(): ReactNode {
  const [typed, setTyped] = useState('');
  const login = useMutation({
    mutationFn: async (key: string) => {
      if (!/^[ -~]+$/.test(key)) throw new ApiError({ status: 401, detail: '' });
      // Only the operator key passes both: BlockedBills rejects staff, and Stores rejects kiosks.
      const headers = { authorization: `Bearer ${key}` };
      await unwrap(api.GET('/api/v1/BlockedBills', { headers }));
      await unwrap(api.GET('/api/v1/Stores', { params: { query: { limit: 1 } }, headers }));
      signIn({ key });
    },
  });
  const isWrong =
    login.error instanceof ApiError && [401, 403].includes(login.error.problem.status);
  return (
    <Form
      action={messages.unlock}
      submitOnEnter
      quiet
      request={{ ...login, error: isWrong ? null : login.error }}
      onSubmit={() => login.mutate(typed.trim())}
    >
      <Field
        label={messages.operatorKey}
        hint={messages.keyHint}
        type="password"
        value={typed}
        onChange={setTyped}
        error={isWrong ? messages.wrongKey : undefined}
      />
    </Form>
  );
}
