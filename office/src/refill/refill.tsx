import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { answer, api, type Machine, type Schemas } from '../api/client';
import { usePlan } from '../api/queries';
import { CountsTable } from '../forms/counts-table';
import { refusalOf } from '../forms/field';
import { Booked, Form, NoteField } from '../forms/form';
import { counted, moment } from '../words/format';
import { Loaded, Notice } from '../layout/notice';
import { cashboxOf, recyclerOf, withHeld } from '../numbers/pieces';
import { useShop } from '../api/shop';
import { asTyped, readCounts } from '../numbers/typed-numbers';
import { type Booking, useBooking } from '../booking/use-booking';
import { dropDraft, useDraft } from '../forms/use-draft';

const SALES_TO_PLAN = [100, 200, 300, 500, 1000];

export function Refill({ machine }: { machine: Machine }): ReactNode {
  const name = `refill ${machine.id}`;
  const booking = useBooking(machine.id, name);
  const [{ sales, round }, setPlanned] = useState({ sales: 300, round: 0 });
  const plan = usePlan(machine.id, sales);
  const replan = (wanted: number): void => {
    dropDraft(name);
    void plan.refetch().then(() => setPlanned({ sales: wanted, round: round + 1 }));
  };
  return (
    <section className="card sheet">
      <h2>Refill list</h2>
      {booking.done ? (
        <Booked booking={booking} what="The refill">
          <Link className="button" href="~/">
            All lanes
          </Link>
        </Booked>
      ) : (
        <Loaded query={plan}>
          {(data) => (
            <>
              {data && (
                <div className="actions">
                  <label>
                    Plan for{' '}
                    <select value={sales} onChange={(event) => replan(Number(event.target.value))}>
                      {SALES_TO_PLAN.map((choice) => (
                        <option key={choice} value={choice}>
                          {counted(choice, 'sale')}
                        </option>
                      ))}
                    </select>
                  </label>
                  <button onClick={() => replan(sales)}>Fill in the newest plan</button>
                </div>
              )}
              <RefillForm key={round} name={name} machine={machine} plan={data} booking={booking} />
            </>
          )}
        </Loaded>
      )}
    </section>
  );
}

interface FormProps {
  name: string;
  machine: Machine;
  plan: Schemas['FloatPlanDto'] | null;
  booking: Booking;
}

/** Keeps the figures that it began with, since the clerk may be fetching those very pieces. */
function RefillForm({ name, machine, plan, booking }: FormProps): ReactNode {
  const { home, timeZone } = useShop();
  const [openedAt] = useState(Date.now);
  const [draft, change] = useDraft(name, {
    load: asTyped(plan?.load ?? {}),
    withdraw: asTyped(plan?.withdraw ?? {}),
    note: '',
    plannedAt: openedAt,
    planned: plan && { sales: plan.sales, lasts: plan.lasts },
  });
  const [load, withdraw] = [readCounts(draft.load), readCounts(draft.withdraw)];
  const { error } = booking;
  const isAboutWithdrawal = /^The machine holds/.test(error?.message ?? '');
  const book = (): void => {
    change({});
    const query = { machine: machine.id, note: draft.note.trim() || undefined };
    const body = { load: load.pieces, withdraw: withdraw.pieces };
    booking.book((header) =>
      answer(api.POST('/api/v1/Stock/Refill', { params: { query, header }, body })),
    );
  };
  const print = (): void => {
    change({});
    window.print();
  };

  return (
    <Form
      action="Book the refill"
      onSubmit={book}
      legible={load.legible && withdraw.legible}
      busy={booking.busy}
      error={error}
      beside={
        <button type="button" onClick={print}>
          Print the list
        </button>
      }
    >
      <p className="muted">
        {draft.planned
          ? `From the plan of ${moment(draft.plannedAt, timeZone)}, for ${counted(draft.planned.sales, 'sale')}. Correct it to what you really load and take out; the cashbox is emptied first.`
          : 'This lane has too few sales for a plan. Enter what you load and take out.'}
      </p>
      {draft.planned && draft.planned.lasts < draft.planned.sales && (
        <Notice tone="plain">
          The recycler is too small for that many. Expect it to last{' '}
          {counted(draft.planned.lasts, 'sale')}.
        </Notice>
      )}
      <CountsTable
        currency={home.code}
        denominations={withHeld(home.denominations, machine.stock[home.code] ?? {})}
        known={[
          { title: 'Recycler', pieces: recyclerOf(machine, home.code) },
          { title: 'Cashbox', pieces: cashboxOf(machine, home.code) },
        ]}
        inputs={[
          {
            title: 'Load',
            counts: draft.load,
            onChange: (counts) => change({ load: counts }),
            faultOf: (value) => (isAboutWithdrawal ? undefined : refusalOf(error, value)),
          },
          {
            title: 'Take out',
            counts: draft.withdraw,
            onChange: (counts) => change({ withdraw: counts }),
            faultOf: (value) => (isAboutWithdrawal ? refusalOf(error, value) : undefined),
          },
        ]}
      />
      <NoteField value={draft.note} onChange={(note) => change({ note })} error={error} />
    </Form>
  );
}
