import type { ReactNode } from 'react';
import { useAppData } from '../api/app-context';
import type { Machine } from '../api/types';
import { BehindNotice, OwnApprovalNotice } from '../booking/notices';
import { AddCurrency, CountsTable } from '../forms/counts-table';
import { mergeDenominations } from '../numbers/pieces';
import { RepairNotice } from '../undo/undo-links';
import type { CountsBySection, CountSection } from './count-sections';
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
      <RepairNotice machine={machine} />
      <p className="hint">
        {machine.safe ? messages.stopSafe : messages.stopLane} {messages.leaveBlank}
      </p>
      <div className="places">
        {sections.map(({ key, title, currency, denominations, expected, typed }) => (
          <CountsTable
            key={key}
            currency={currency}
            denominations={denominations}
            likely={currency === defaultCurrency.code ? [] : mergeDenominations([], expected)}
            inputs={[
              { title, typed, onChange: (counts) => onChange({ ...counted, [key]: counts }) },
            ]}
          />
        ))}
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
