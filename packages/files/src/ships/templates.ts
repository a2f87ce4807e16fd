import type { Cell } from '../tables/csv';

export interface Template {
  title: string;
  /** The header, and rows of invented figures to overwrite. */
  rows: readonly (readonly Cell[])[];
}

const SHIP = ['Ship', 'IMO number', 'Type', 'Deadweight (t)', 'Gross tonnage'];
const BULKER = ['Example bulker', '', 'Bulk carrier', 81_200, 43_000];
const TANKER = ['Example tanker', '', 'Tanker', 158_000, 81_000];
const FUELS = ['HFO (t)', 'LFO (t)', 'MGO (t)', 'LNG (t)'];

// Whole numbers and ISO dates, which open alike in a spreadsheet of any country.
export const TEMPLATES = {
  ships: {
    title: 'Ships',
    rows: [
      [
        ...SHIP,
        ...['Reference speed (kn)', 'Contract date', 'Delivery date'],
        ...['Main engine MCR (kW)', 'Main engine type', 'Main engine fuel'],
        ...['Main engine SFC (g/kWh)', 'Auxiliary fuel', 'Auxiliary SFC (g/kWh)'],
      ],
      [...BULKER, 14, '2021-03-15', '2023-02-20', 9930, 'ssd', 'MGO', 165, 'MGO', 210],
      [...TANKER, 15, '2016-06-14', '2018-04-25', 15_500, 'ssd', 'MGO', 168, 'MGO', 215],
    ],
  },
  years: {
    title: 'Yearly activity',
    rows: [
      [...SHIP, 'Year', 'Distance (nm)', ...FUELS, 'Days at sea', 'Scope'],
      [...BULKER, 2024, 58_000, 5600, 0, 200, 0, 220, 'non-eu'],
      [...BULKER, 2025, 4500, 400, 0, 20, 0, 17, 'intra-eu'],
      [...BULKER, 2025, 0, 0, 0, 60, 0, 0, 'eu-berth'],
      [...BULKER, 2025, 22_000, 1980, 0, 30, 0, 83, 'extra-eu'],
      [...BULKER, 2025, 34_000, 3070, 0, 110, 0, 128, 'non-eu'],
      [...TANKER, 2025, 62_000, 10_500, 0, 600, 0, 215, 'extra-eu'],
    ],
  },
  voyages: {
    title: 'Voyages',
    rows: [
      [...SHIP, 'Voyage', 'End date', 'Distance (nm)', 'Cargo (t)', ...FUELS, 'Scope'],
      [...BULKER, '1 laden', '2025-02-14', 11_000, 72_000, 980, 0, 25, 0, 'extra-eu'],
      [...BULKER, '1 ballast', '2025-03-28', 10_400, 0, 790, 0, 20, 0, 'extra-eu'],
      [...BULKER, '2 laden', '2025-04-22', 5200, 76_500, 470, 0, 18, 0, 'non-eu'],
    ],
  },
} satisfies Record<string, Template>;

export type TemplateKind = keyof typeof TEMPLATES;
