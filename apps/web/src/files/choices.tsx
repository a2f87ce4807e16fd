import type { ShipReading, TableChoices } from '@wakeline/files';
import type { ReactNode } from 'react';
import { CheckField, SelectField } from '../ui/fields';

export interface ChoicesProps {
  reading: Pick<ShipReading, 'tables' | 'sheets' | 'unsettled'>;
  choices: TableChoices;
  /** Absent for an example, which needs no correcting. */
  choose?: (change: TableChoices) => void;
}

const CONVENTIONS = {
  decimal: {
    label: 'Decimal mark',
    options: [
      ['point', 'Point: 1,234.5'],
      ['comma', 'Comma: 1.234,5'],
    ],
  },
  dateOrder: {
    label: 'Order of dates',
    options: [
      ['day-first', 'Day first: 31/12/2024'],
      ['month-first', 'Month first: 12/31/2024'],
    ],
  },
} as const;

/** Asks only what the files leave open, and stays once answered so that it can be changed. */
export function Conventions({ reading, choices, choose }: ChoicesProps): ReactNode {
  const asked = (['decimal', 'dateOrder'] as const).filter(
    (key) => choices[key] ?? reading.unsettled.includes(key),
  );
  if (!choose || asked.length === 0) return null;
  return (
    <div className="grid max-w-xl gap-3 @md:grid-cols-2 print:hidden">
      {asked.map((key) => (
        <SelectField
          key={key}
          label={CONVENTIONS[key].label}

          options={[['', 'Choose…'], ...CONVENTIONS[key].options]}
          value={choices[key] ?? ''}
          onChange={(value) => choose({ [key]: value || undefined })}
        />
      ))}
    </div>
  );
}

export function Sheets({ reading, choices, choose }: ChoicesProps): ReactNode {
  if (!choose || (reading.sheets.length < 2 && !choices.sheets)) return null;
  const chosen = choices.sheets ?? reading.tables.flatMap(({ sheet }) => sheet ?? []);
  const toggle = (name: string, isOn: boolean): void => {
    const sheets = reading.sheets.filter((sheet) =>
      sheet === name ? isOn : chosen.includes(sheet),
    );
    choose({ sheets: sheets.length > 0 ? sheets : undefined });
  };
  return (
    <fieldset className="flex flex-wrap gap-x-5 gap-y-1">
      <legend className="eyebrow mb-1">Sheets to read</legend>
      {reading.sheets.map((name) => (
        <CheckField
          key={name}
          label={name}
          checked={chosen.includes(name)}
          onChange={(isOn) => toggle(name, isOn)}
        />
      ))}
    </fieldset>
  );
}
