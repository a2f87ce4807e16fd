/** The figures of an EU MRV report that are read. Each covers voyages to, from and in the EEA. */
export const MRV_FIGURES = {
  fuelT: { label: 'Fuel', unit: 't' },
  co2T: { label: 'CO2', unit: 't' },
  intraEuCo2T: { label: 'CO2 between EU ports', unit: 't' },
  outboundCo2T: { label: 'CO2 from EU ports', unit: 't' },
  inboundCo2T: { label: 'CO2 to EU ports', unit: 't' },
  berthCo2T: { label: 'CO2 at berth in EU ports', unit: 't' },
  hoursAtSea: { label: 'Time at sea', unit: 'h' },
  fuelKgPerNm: { label: 'Fuel per distance', unit: 'kg/nm' },
  co2KgPerNm: { label: 'CO2 per distance', unit: 'kgCO2/nm' },
  co2GPerTnm: { label: 'CO2 per cargo mass', unit: 'gCO2/(t·nm)' },
  co2GPerM3Nm: { label: 'CO2 per cargo volume', unit: 'gCO2/(m³·nm)' },
  co2GPerDwtNm: { label: 'CO2 per deadweight carried', unit: 'gCO2/(dwt·nm)' },
  co2GPerPaxNm: { label: 'CO2 per passenger', unit: 'gCO2/(pax·nm)' },
  co2GPerFreightTnm: { label: 'CO2 per ro-pax freight', unit: 'gCO2/(t·nm)' },
  // The rest are published from 2024.
  portCo2T: { label: 'CO2 within EU ports', unit: 't' },
  ch4T: { label: 'CH4', unit: 't' },
  n2oT: { label: 'N2O', unit: 't' },
  co2eT: { label: 'CO2e', unit: 'tCO2e' },
  etsCo2T: { label: 'CO2 reported under the EU ETS', unit: 't' },
  etsCo2eT: { label: 'CO2e reported under the EU ETS', unit: 'tCO2e' },
} as const;

export type MrvFigure = keyof typeof MRV_FIGURES;

export const MRV_FIGURE_IDS = Object.keys(MRV_FIGURES) as readonly MrvFigure[];

/** The indices under "Technical efficiency". They are defined differently, and never mixed. */
export const MRV_INDICES = ['EEDI', 'EEXI', 'EIV'] as const;

/** What stands in a cell in the place of a number. An empty cell gives no field at all. */
export const MRV_GAPS = ['not-applicable', 'division-by-zero', 'unreadable'] as const;

export type MrvGap = (typeof MRV_GAPS)[number];
