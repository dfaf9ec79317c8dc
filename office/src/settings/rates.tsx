import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useRights } from '../auth/permissions';
import { answer, api, type Schemas } from '../api/client';
import { queries } from '../api/queries';
import { useShop } from '../api/app-context';
import { Confirmation, Sums } from '../forms/confirm-dialog';
import { Choice, Field, refusalOf } from '../forms/field';
import { Form } from '../forms/form';
import { Notice, Title } from '../layout/primitives';
import { readAmount } from '../numbers/parse';
import { age, money, number } from '../i18n/format';
import { words } from './messages';

/** A day's move is far smaller, so a rate this far off is more likely a slip. */
const SURPRISING_MOVE = 0.1;

export function Rates(): ReactNode {
  const { home, currencies } = useShop();
  const foreign = currencies.filter(({ code }) => code !== home.code);
  return (
    <>
      <Title>{words.rates}</Title>
      <p className="muted">{foreign.length > 0 ? words.ratesHint : words.onlyHome(home.code)}</p>
      {foreign.map((currency) => (
        <Rate key={currency.code} {...currency} />
      ))}
    </>
  );
}

/** A usual note of that currency. */
function notePaidIn({ denominations }: Schemas['CurrencyDto']): number {
  return denominations[Math.floor(0.6 * denominations.length)]!;
}

function Rate(currency: Schemas['CurrencyDto']): ReactNode {
  const { code, rate, rateSetAt, configuredRate } = currency;
  const { home } = useShop();
  const { manage, allStores } = useRights();
  const [typed, setTyped] = useState('');
  /** Null returns to the setting. */
  const [asked, setAsked] = useState<number | null>();
  const { value, question } = readAmount(typed);
  const save = useMutation({
    mutationFn: (next: number | null) =>
      answer(
        api.PUT('/api/v1/Currencies/{code}/Rate', {
          params: { path: { code } },
          body: { rate: next },
        }),
      ),
    onSuccess: () => queries.invalidateQueries().then(() => setTyped('')),
  });
  const isStored = rateSetAt !== null || rate !== configuredRate;
  const next = asked ?? configuredRate;
  const inCents = (amount: number, of: string): string => money(Math.round(amount * 100) / 100, of);
  return (
    <section className="card sheet">
      <h2>{rate === null ? words.noRate(code) : `1 ${code} = ${number(rate)} ${home.code}`}</h2>
      {rate !== null && (
        <p className="muted">
          {rateSetAt
            ? words.setAgo(age(rateSetAt))
            : isStored
              ? words.ageUnknown
              : words.isConfigured}
        </p>
      )}
      {manage && allStores && (
        <Form
          action={words.setRate}
          onSubmit={() => setAsked(value)}
          legible={!!value}
          busy={save.isPending}
          error={save.error}
          beside={
            isStored && (
              <button type="button" onClick={() => setAsked(null)}>
                {words.toConfigured}
              </button>
            )
          }
        >
          <Field
            label={words.rateLabel(home.code, code)}
            inputMode="decimal"
            required
            value={typed}
            onChange={(text) => {
              save.reset();
              setTyped(text);
            }}
            fault={question ?? refusalOf(save.error, 'rate')}
          />
          {save.isSuccess && <Notice tone="good">{words.rateSet}</Notice>}
        </Form>
      )}
      {asked !== undefined && (
        <Confirmation
          title={next === null ? words.noRate(code) : `1 ${code} = ${number(next)} ${home.code}`}
          action={words.yesSet}
          onBack={() => setAsked(undefined)}
          onConfirm={() => {
            save.mutate(asked);
            setAsked(undefined);
          }}
        >
          {next !== null && (
            <Sums
              lines={[
                [
                  words.buys(money(notePaidIn(currency), code)),
                  inCents(notePaidIn(currency) * next, home.code),
                ],
                [
                  words.costs(money(notePaidIn(home), home.code)),
                  inCents(notePaidIn(home) / next, code),
                ],
              ]}
            />
          )}
          {next !== null && rate !== null && Math.abs(next / rate - 1) > SURPRISING_MOVE && (
            <Choice required>{words.farOff(number(next))}</Choice>
          )}
        </Confirmation>
      )}
    </section>
  );
}
