import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import type { Machine } from '../api/types';
import { BehindNotice, OwnApprovalNotice } from '../booking/notices';
import { AddCurrency, CountsTable } from '../forms/counts-table';
import { formatAllPieces } from '../i18n/format';
import { Notice } from '../layout/primitives';
import { isEmpty, mergeDenominations } from '../numbers/pieces';
import { type CountsBySection, type CountSection, unbookedIn } from './count-sections';
import { messages } from './messages';

interface CountTablesProps {
  machine: Machine;
  sections: CountSection[];
  counted: CountsBySection;
  onChange: (counted: CountsBySection) => void;
}

/** An empty table for each place, so that the clerk enters what is there and confirms no ready figure. */
export function CountTables({ machine, sections, counted, onChange }: CountTablesProps): ReactNode {
  const { defaultCurrency } = useAppData();
  return (
    <>
      <BehindNotice machine={machine} />
      <OwnApprovalNotice machine={machine} />
      <UnbookedNotice sections={sections} />
      <p className="hint">
        {machine.safe ? messages.stopSafe : messages.stopLane} {messages.leaveBlank}
      </p>
      <div className="places">
        {sections.map(
          ({ key, title, currency, denominations, expected, typed, unbooked, isMissing }) => (
            <CountsTable
              key={key}
              currency={currency}
              denominations={denominations}
              likely={
                currency === defaultCurrency.code ? [] : mergeDenominations([], expected, unbooked)
              }
              inputs={[
                {
                  title,
                  typed,
                  onChange: (counts) => onChange({ ...counted, [key]: counts }),
                  getError: (value) =>
                    isMissing &&
                    value === (mergeDenominations([], expected, unbooked)[0] ?? denominations[0])
                      ? messages.countThis
                      : undefined,
                },
              ]}
            />
          ),
        )}
        <div>
          <AddCurrency
            listed={sections}
            label={messages.foundOther}
            onAdd={(code) => onChange({ ...counted, [`cashbox ${code}`]: {} })}
          />
        </div>
      </div>
    </>
  );
}

export function UnbookedNotice({ sections }: { sections: CountSection[] }): ReactNode {
  const unbooked = unbookedIn(sections);
  return (
    !isEmpty(unbooked) && (
      <Notice tone="plain">{messages.unbooked(formatAllPieces(unbooked))}</Notice>
    )
  );
}
