import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { answer, api, type Schemas } from '../api/client';
import { queries } from '../api/queries';
import { Confirm, Field, refusalOf } from '../forms/field';
import { Form } from '../forms/form';
import { number } from '../words/format';
import { Notice, Title } from '../layout/notice';
import { useShop } from '../api/shop';
import { readAmount } from '../numbers/typed-numbers';

/** A day's move is far smaller, so a rate this far off is more likely a slip. */
const SURPRISING_MOVE = 0.1;

export function Rates(): ReactNode {
  const { home, currencies } = useShop();
  const foreign = currencies.filter(({ code }) => code !== home.code);
  return (
    <>
      <Title>Rates</Title>
      <p className="muted">
        {foreign.length > 0
          ? 'A new rate holds for every lane, within five seconds.'
          : `The lanes take only ${home.code}.`}
      </p>
      {foreign.map((currency) => (
        <Rate key={currency.code} {...currency} />
      ))}
    </>
  );
}

function Rate({ code, rate }: Schemas['CurrencyDto']): ReactNode {
  const { home } = useShop();
  const [typed, setTyped] = useState('');
  const { value, question } = readAmount(typed);
  const save = useMutation({
    mutationFn: (next: number | null) =>
      answer(
        api.PUT('/api/v1/Currencies/{code}/Rate', {
          params: { path: { code } },
          body: { rate: next },
        }),
      ),
    onSuccess: () => queries.invalidateQueries(),
  });
  const surprising = !!value && rate !== null && Math.abs(value / rate - 1) > SURPRISING_MOVE;
  return (
    <section className="card sheet">
      <h2>
        {rate === null
          ? `${code} has no rate, and cannot pay`
          : `1 ${code} = ${number(rate)} ${home.code}`}
      </h2>
      <Form
        action="Set the rate"
        onSubmit={() => save.mutate(value!)}
        legible={value !== undefined}
        busy={save.isPending}
        error={save.error}
        beside={
          <button type="button" onClick={() => save.mutate(null)}>
            Return to the configured rate
          </button>
        }
      >
        <Field
          label={`${home.code} for 1 ${code}`}
          inputMode="decimal"
          required
          value={typed}
          onChange={(text) => {
            save.reset();
            setTyped(text);
          }}
          fault={question ?? refusalOf(save.error, 'rate')}
        />
        {surprising && !save.isSuccess && (
          <Confirm
            key={value}
          >{`${number(value)} is far from the present rate, and I mean it`}</Confirm>
        )}
        {save.isSuccess && <Notice tone="good">The rate is set.</Notice>}
      </Form>
    </section>
  );
}
