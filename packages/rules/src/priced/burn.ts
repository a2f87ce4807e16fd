import {
  ENGINE_NAMES,
  FUEL_NAMES,
  isMethane,
  NO_TRACE,
  noteReportedFuel,
  reportedFuel,
  step,
  type FuelId,
  type Ship,
  type Trace,
} from '@wakeline/core';
import { ENGINE_QUANTITIES, FUEL_QUANTITIES, isBiofuel, WARMING_QUANTITIES } from '@wakeline/fuels';
import type { FactorName, Factors } from './factors';
import type { Findings } from './findings';
import { fieldOf, lackEngine, type Lot } from './lots';

const COMBUSTION = step({
  symbol: 'C',
  label: 'Emissions of the fuel that burns',
  unit: 'gCO2e/g',
});
const TANK_TO_WAKE = step({ symbol: 'TtW', label: 'Tank-to-wake', unit: 'gCO2e/g' });
const WELL_TO_TANK = step({ symbol: 'WtT', label: 'Well-to-tank', unit: 'gCO2e/MJ' });
const WELL_TO_WAKE = step({ symbol: 'WtW', label: 'Well-to-wake', unit: 'gCO2e/MJ' });
const GWP_CH4 = { ...WARMING_QUANTITIES.ch4Over100Years, symbol: 'GWP_CH4' };
const GWP_N2O = { ...WARMING_QUANTITIES.n2oOver100Years, symbol: 'GWP_N2O' };
const CERTIFIED = { ...FUEL_QUANTITIES.certifiedGPerMj, symbol: 'E_cert' };

export interface Burning {
  ship: Ship;
  parameters: Factors;
}

/** One lot under one regulation's factors. A factor that is missing is reported, and gives NaN. */
export class Burn {
  /** The row of the table that the fuel is counted under. */
  private readonly row: FuelId;
  private readonly factors: Factors;
  /** The regulation's own factors for that row. */
  private readonly own: Factors['fuels'][FuelId];

  constructor(
    private readonly lot: Lot,
    { ship, parameters }: Burning,
    private readonly findings: Findings,
    trace: Trace,
    countedAs: FuelId = lot.fuel,
  ) {
    this.factors = parameters;
    this.row = reportedFuel(countedAs, ship, parameters.fuels, parameters.reportedAs);
    this.own = parameters.fuels[this.row];
    noteReportedFuel(countedAs, this.row, ship, trace);
    if (this.row === 'hfo' && countedAs === 'vlsfo' && !ship.vlsfoGrade) {
      findings.note('VLSFO is taken as HFO. Give vlsfoGrade if it is LFO.');
    }
  }

  has(name: FactorName): boolean {
    return (this.own?.[name] ?? this.factors.standIns.fuels[this.row]?.[name]) !== undefined;
  }

  factor(name: FactorName, trace: Trace): number {
    const { row, lot, factors, findings } = this;
    const own = this.own?.[name];
    if (own !== undefined && trace === NO_TRACE) return own;
    const text = name === 'upstreamCo2eGPerMj' ? WELL_TO_TANK : FUEL_QUANTITIES[name];
    if (own !== undefined) return trace.parameter(text, own, 'fuels', row, name);
    const standIn = factors.standIns.fuels[row]?.[name];
    if (standIn === undefined) {
      const why = `this version lacks factors for ${FUEL_NAMES[row]}, which a data pack can add under fuels.${row}`;
      findings.lackInRow(lot.row, fieldOf(lot), why);
      return NaN;
    }
    findings.note(
      `The rule lacks factors for ${FUEL_NAMES[row]}. Those that stand in are our assumption, and the derivation names their source.`,
    );
    return trace.parameter(text, standIn, 'standIns', 'fuels', row, name);
  }

  /** The share of the fuel that leaves the engine unburnt. */
  slipShare(trace: Trace): number {
    const { lot, factors, findings } = this;
    const { engine } = lot;
    if (!isMethane(this.row)) return 0;
    if (!engine) {
      lackEngine(lot, findings);
      return NaN;
    }
    const text = ENGINE_QUANTITIES.slipPercent;
    const [own, standIn] = [factors.slipPercent[engine], factors.standIns.slipPercent[engine]];
    if (own !== undefined) return trace.parameter(text, own, 'slipPercent', engine) / 100;
    const name = ENGINE_NAMES[engine].toLowerCase();
    if (standIn === undefined) {
      const why = `this version has no methane slip for a ${name}`;
      findings.lackInRow(lot.row, `${fieldOf(lot)}.engine`, why);
      return NaN;
    }
    findings.note(`The rule has no methane slip for a ${name}. Our assumption: ${standIn}%.`);
    return trace.parameter(text, standIn, 'standIns', 'slipPercent', engine) / 100;
  }

  private combustionGPerG(trace: Trace, countsCo2 = true): number {
    const { gwp } = this.factors;
    const inCell = this.lot.engine === 'fuel-cell' && this.has('fuelCellN2oGPerG');
    const steps = trace.branch();
    const co2e =
      (countsCo2 ? this.factor('co2GPerG', steps) : 0) +
      this.factor('ch4GPerG', steps) * steps.parameter(GWP_CH4, gwp.ch4, 'gwp', 'ch4') +
      this.factor(inCell ? 'fuelCellN2oGPerG' : 'n2oGPerG', steps) *
        steps.parameter(GWP_N2O, gwp.n2o, 'gwp', 'n2o');
    const formula = countsCo2
      ? 'CO2 + CH4 × GWP_CH4 + N2O × GWP_N2O'
      : 'CH4 × GWP_CH4 + N2O × GWP_N2O, as its CO2 counts as zero';
    return steps.conclude(COMBUSTION, formula, co2e);
  }

  tankToWakeGPerG(trace: Trace, countsCo2 = true): number {
    const steps = trace.branch();
    const burnt = this.combustionGPerG(steps, countsCo2);
    if (!isMethane(this.row)) return steps.conclude(TANK_TO_WAKE, 'C', burnt);
    const slip = this.slipShare(steps);
    const co2e = (1 - slip) * burnt + slip * this.factors.gwp.ch4;
    return steps.conclude(TANK_TO_WAKE, '(1 − s) × C + s × GWP_CH4', co2e);
  }

  /**
   * The well-to-tank behind a certificate. A biofuel's value counts the CO2 of its burning as zero;
   * any other's includes its combustion, which is counted again on board.
   */
  certifiedUpstreamGPerMj(certifiedGPerMj: number, trace: Trace): number {
    const steps = trace.branch();
    steps.given(CERTIFIED, certifiedGPerMj);
    const isBio = isBiofuel(this.row);
    const counted = isBio ? this.factor('co2GPerG', steps) : this.combustionGPerG(steps);
    const upstream = certifiedGPerMj - (1000 * counted) / this.factor('lcvMjPerKg', steps);
    const formula = isBio ? 'E_cert − 1000 × CO2 / LCV' : 'E_cert − 1000 × C / LCV';
    return steps.conclude(WELL_TO_TANK, formula, upstream);
  }

  /** Without `upstream`, well-to-tank is the table's. */
  wellToWakeGPerMj(trace: Trace, upstream?: (steps: Trace) => number): number {
    const steps = trace.branch();
    const total =
      (upstream ? upstream(steps) : this.factor('upstreamCo2eGPerMj', steps)) +
      (1000 * this.tankToWakeGPerG(steps)) / this.factor('lcvMjPerKg', steps);
    return steps.conclude(WELL_TO_WAKE, 'WtT + 1000 × TtW / LCV', total);
  }
}
