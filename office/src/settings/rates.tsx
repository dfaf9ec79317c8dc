import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useAppData } from '../api/app-context';
import { api, unwrap } from '../api/client';
import { queryClient } from '../api/queries';
import type { Schemas } from '../api/types';
import { usePermissions } from '../auth/permissions';
import { ConfirmDialog, Summary } from '../forms/confirm-dialog';
import { Field, fieldError, FormCheck } from '../forms/field';
import { Form } from '../forms/form';
import { formatAge, formatMoney, formatNumber } from '../i18n/format';
import { Notice, PageTitle } from '../layout/primitives';
import { parseAmount } from '../numbers/parse';
import { messages } from './messages';

/** Rates move far less than this in a day, so a larger change is probably a typing mistake. */
const SUSPICIOUS_CHANGE = 0.1;

export function Rates(): ReactNode {
  const { defaultCurrency, currencies } = useAppData();
  const foreign = currencies.filter(({ code }) => code !== defaultCurrency.code);
  return (
    <>
      <PageTitle>{messages.rates}</PageTitle>
      <p className="muted">
        {foreign.length > 0
          ? messages.ratesHint
          : messages.onlyDefaultCurrency(defaultCurrency.code)}
      </p>
      {foreign.map((currency) => (
        <Rate key={currency.code} {...currency} />
      ))}
    </>
  );
}

function typicalNote({ denominations }: Schemas['CurrencyDto']): number {
  return denominations[Math.floor(0.6 * denominations.length)]!;
}

function Rate(currency: Schemas['CurrencyDto']): ReactNode {
  const { code, rate, rateSetAt, configuredRate } = currency;
  const { defaultCurrency } = useAppData();
  const { canManage, hasAllStores } = usePermissions();
  const [typed, setTyped] = useState('');
  /** Null resets the rate to the configured one. */
  const [rateToConfirm, setRateToConfirm] = useState<number | null>();
  const { value, error } = parseAmount(typed);
  const save = useMutation({
    mutationFn: (next: number | null) =>
      unwrap(
        api.PUT('/api/v1/Currencies/{code}/Rate', {
          params: { path: { code } },
          body: { rate: next },
        }),
      ),
    onSuccess: () => queryClient.invalidateQueries().then(() => setTyped('')),
  });
  const isStored = rateSetAt !== null || rate !== configuredRate;
  const next = rateToConfirm ?? configuredRate;
  const describeRate = (shown: number | null): string =>
    shown === null
      ? messages.noRate(code)
      : `1 ${code} = ${formatNumber(shown)} ${defaultCurrency.code}`;
  const formatCents = (amount: number, unit: string): string =>
    formatMoney(Math.round(amount * 100) / 100, unit);
  return (
    <section className="card medium">
      <h2>{describeRate(rate)}</h2>
      {rate !== null && (
        <p className="muted">
          {rateSetAt
            ? messages.setAgo(formatAge(rateSetAt))
            : isStored
              ? messages.ageUnknown
              : messages.isConfigured}
        </p>
      )}
      {canManage && hasAllStores && (
        <Form
          action={messages.setRate}
          onSubmit={() => setRateToConfirm(value)}
          isValid={!!value}
          request={save}
          extraButtons={
            isStored && (
              <button type="button" onClick={() => setRateToConfirm(null)}>
                {messages.toConfigured}
              </button>
            )
          }
        >
          <Field
            label={messages.rateLabel(defaultCurrency.code, code)}
            inputMode="decimal"
            required
            value={typed}
            onChange={setTyped}
            error={error ?? fieldError(save.error, 'rate')}
          />
          {save.isSuccess && <Notice tone="good">{messages.rateSet}</Notice>}
        </Form>
      )}
      {!(canManage && hasAllStores) && <Notice tone="plain">{messages.whoMayChange}</Notice>}
      {rateToConfirm !== undefined && (
        <ConfirmDialog
          title={describeRate(next)}
          action={messages.yesSet}
          onBack={() => setRateToConfirm(undefined)}
          onConfirm={() => {
            save.mutate(rateToConfirm);
            setRateToConfirm(undefined);
          }}
        >
          {next !== null && (
            <Summary
              rows={[
                [
                  messages.buys(formatMoney(typicalNote(currency), code)),
                  formatCents(typicalNote(currency) * next, defaultCurrency.code),
                ],
                [
                  messages.costs(formatMoney(typicalNote(defaultCurrency), defaultCurrency.code)),
                  formatCents(typicalNote(defaultCurrency) / next, code),
                ],
              ]}
            />
          )}
          {next !== null && rate !== null && Math.abs(next / rate - 1) > SUSPICIOUS_CHANGE && (
            <FormCheck required>{messages.confirmLargeChange(formatNumber(next))}</FormCheck>
          )}
        </ConfirmDialog>
      )}
    </section>
  );
}
