import {
  formatNumber,
  FUEL_NAMES,
  InputError,
  isRecord,
  NO_TRACE,
  step,
  sum,
  type FuelId,
  type Trace,
} from '@wakeline/core';
import { assumed } from '@wakeline/fuels';
import {
  internalRatePercent,
  paybackYears,
  presentValue,
  USUAL_FUEL_PRICES,
  type Economics,
} from '../economics';
import { firstYearInService, USUAL_FIRST_YEAR } from '../economics/first-year';
import type { HullGain } from './schema';
import { totalMcrKw, withRating } from './variants';
import { ADDED_STEEL, THESIS } from './weights';
import { SPEEDS, type Body, type Yard } from './yard';

const DAYS = step({ symbol: 'd', label: 'Days at sea', unit: 'days a year' });
const SPEED = step({ symbol: 'V_s', label: 'Service speed', unit: 'kn' });
const POWER = step({ symbol: 'P_s', label: 'Power at the service speed', unit: 'kW' });
const SFC = step({ symbol: 'SFC', label: 'Fuel consumption, pilot fuel included', unit: 'g/kWh' });
const FUEL = step({ symbol: 'F', label: 'Main engine fuel', unit: 't a year' });
const SAVED = step({ symbol: 'ΔF', label: 'Fuel saved', unit: 't a year' });
const CO2 = step({ symbol: 'ΔCO2', label: 'CO2 saved', unit: 't a year' });
const SAVING = step({ symbol: 'S', label: 'Saving in the first year', unit: 'USD' });
const LIFE = step({ symbol: 'n', label: 'Life', unit: 'years' });
const STEEL_PRICE = step({ symbol: 'p_steel', label: 'Steel price', unit: 'USD/t' });
const QUOTE = step({ symbol: 'ΔQ', label: 'Difference of the quoted prices', unit: 'USD' });
const QUOTED = step({ symbol: 'x_Q', label: 'Lengthening quoted for', unit: '%' });
const SHARE = step({ symbol: 's', label: 'Share of the quoted lengthening' });
const COST = step({ symbol: 'C', label: 'Extra cost', unit: 'USD' });
const NPV = step({ symbol: 'NPV', label: 'Net present value', unit: 'USD' });
const PAYBACK = step({ symbol: 't', label: 'Payback', unit: 'years' });
const IRR = step({ symbol: 'IRR', label: 'Internal rate of return', unit: '%' });

const NPV_RULE = 'Σ S_year / (1 + r)^year − C, over n years';
const PAYBACK_RULE = 'until the savings, undiscounted, add up to C';

const USUAL_DAYS = assumed(250, `as in ${THESIS}`);
const USUAL_STEEL = assumed(545, `the steel alone, without labour or outfit, as in ${THESIS}`);
const USUAL_LIFE = assumed(25, 'a merchant ship’s life');
const LEAST_QUOTED_PERCENT = 0.1;

interface Burnt {
  fuel: FuelId;
  massT: number;
  co2T: number;
}

/** What a hull burns, and what a longer one is worth against the parent. */
export class Money {
  private readonly quotedPercent: number;

  constructor(
    private readonly yard: Yard,
    private readonly economics: Economics,
    redesignPercent: number,
  ) {
    const { quote, profile } = yard.request;
    const serviceSpeedKn = profile?.speedKn ?? yard.referenceSpeedKn;
    const path = ['quote', 'lengtheningPercent'];
    const usual = assumed(redesignPercent, 'the quote is for the redesign');
    this.quotedPercent = quote
      ? economics.assumptions.take(path, QUOTED, quote.lengtheningPercent, usual)
      : 0;
    if (quote && this.quotedPercent < LEAST_QUOTED_PERCENT) {
      throw InputError.at(path, 'is required, as the redesign is no longer than the parent.');
    }
    const [leastKn, mostKn] = [SPEEDS.least, SPEEDS.most].map((one) => one * yard.referenceSpeedKn);
    if (serviceSpeedKn < (leastKn ?? 0) || serviceSpeedKn > (mostKn ?? 0)) {
      const message = `must be between ${formatNumber(leastKn ?? 0, 1)} and ${formatNumber(mostKn ?? 0, 1)} kn for this ship.`;
      throw InputError.at(['profile', 'speedKn'], message);
    }
  }

  burnt(body: Body, trace: Trace = NO_TRACE, subject?: string): { fuels: Burnt[]; totalT: number } {
    const { request, law, referenceSpeedKn } = this.yard;
    const { assumptions } = this.economics;
    const steps = trace.branch(subject);
    const usual = assumed(referenceSpeedKn, 'the reference speed, loaded, on every day at sea');
    const speedKn = assumptions.take(
      ['profile', 'speedKn'],
      SPEED,
      request.profile?.speedKn,
      usual,
      steps,
    );
    const powerKw = steps.note(POWER, 'k × P_calc at V_s', this.yard.powerKw(body, speedKn));
    const days = assumptions.take(
      ['profile', 'seaDays'],
      DAYS,
      request.profile?.seaDays,
      USUAL_DAYS,
      steps,
    );
    const ship = withRating(body.ship, totalMcrKw(body.ship), referenceSpeedKn);
    const mains = law.condition(ship).units.filter(({ ordinal }) => ordinal !== undefined);
    const gwh = (powerKw * 24 * days) / 1e6;
    const fuels = mains.flatMap(({ ordinal = 0, burn, pilot }) =>
      (pilot ? [burn, pilot] : [burn]).map(({ fuel, sfcGPerKwh, co2GPerG }) => {
        const mcrKw = ship.mainEngines?.[ordinal - 1]?.mcrKw ?? 0;
        const massT = (gwh * sfcGPerKwh * mcrKw) / totalMcrKw(ship);
        return { fuel, massT, co2T: massT * co2GPerG };
      }),
    );
    const totalT = sum(fuels.map(({ massT }) => massT));
    steps.note(SFC, 'the main engines’, as in the EEDI', totalT / gwh);
    return { fuels, totalT: steps.conclude(FUEL, 'P_s × SFC × 24 × d / 10⁶', totalT) };
  }

  gain(body: Body, trace: Trace = NO_TRACE, withRates = true): HullGain {
    const { economics, yard } = this;
    const { quote, lifeYears, steelUsdPerT } = yard.request;
    const value = trace.branch();
    const saving = value.branch();
    const fuel = saving.branch();
    const [before, after] = [
      this.burnt(yard.parent, fuel, 'parent'),
      this.burnt(body, fuel, 'longer hull'),
    ];
    const fuelSavedTPerYear = fuel.conclude(
      SAVED,
      'F of the parent − F',
      before.totalT - after.totalT,
    );
    const less = (amount: (one: Burnt) => number): number =>
      sum(before.fuels.map(amount)) - sum(after.fuels.map(amount));
    const burnt = [...new Set(before.fuels.map((one) => one.fuel))];
    const firstYear = this.firstYear(burnt);
    const savingIn = (year: number): number =>
      less((one) => one.massT * economics.fuelPriceUsdPerT(one.fuel, year));
    for (const one of burnt) economics.fuelPriceUsdPerT(one, firstYear, saving);
    const prices =
      burnt.length > 1
        ? `its price, for ${burnt.map((one) => FUEL_NAMES[one]).join(' and ')}`
        : 'its price';
    const savingUsdPerYear = saving.conclude(SAVING, `ΔF × ${prices}`, savingIn(firstYear));
    const years = economics.assumptions.take(['lifeYears'], LIFE, lifeYears, USUAL_LIFE, value);
    const savings = Array.from({ length: years }, (_, at) => savingIn(firstYear + at));
    const ratePercent = economics.discountRatePercent(value);
    const returnOn = (extraCostUsd: number): NonNullable<HullGain['bySteel']> => {
      const flows = [-extraCostUsd, ...savings];
      return {
        extraCostUsd,
        npvUsd: presentValue(flows, ratePercent),
        paybackYears: paybackYears(flows) ?? null,
        irrPercent: (withRates ? internalRatePercent(flows) : undefined) ?? null,
      };
    };

    const cost = value.branch();
    const steel = quote ? trace.branch('by the steel alone') : cost;
    const steelUsd = steel.conclude(
      COST,
      'ΔW × p_steel',
      steel.note(ADDED_STEEL, 'W − W_0', body.weights.addedSteelT) *
        economics.assumptions.take(['steelUsdPerT'], STEEL_PRICE, steelUsdPerT, USUAL_STEEL, steel),
    );
    const quotedUsd =
      quote &&
      cost.conclude(
        COST,
        'ΔQ × s',
        cost.given(QUOTE, quote.redesignUsd - quote.parentUsd) *
          cost.note(
            SHARE,
            'this lengthening over the quoted one',
            body.lengtheningPercent / this.quotedPercent,
          ),
      );
    const result = returnOn(quotedUsd ?? steelUsd);
    value.conclude(NPV, NPV_RULE, result.npvUsd);
    const co2SavedTPerYear = trace.note(
      CO2,
      'Σ ΔF × C_F, from the funnel',
      less(({ co2T }) => co2T),
    );
    trace.note(PAYBACK, PAYBACK_RULE, result.paybackYears ?? 'never');
    if (result.irrPercent !== null)
      trace.note(IRR, 'the r at which the NPV is 0', result.irrPercent);
    const bySteel = quote && returnOn(steelUsd);
    if (bySteel) {
      const alone = trace.branch('by the steel alone');
      alone.note(SAVING, 'as with the quote', savingUsdPerYear);
      alone.note(COST, 'ΔW × p_steel', steelUsd);
      alone.note(PAYBACK, PAYBACK_RULE, bySteel.paybackYears ?? 'never');
      alone.conclude(NPV, NPV_RULE, bySteel.npvUsd);
    }
    return { fuelSavedTPerYear, co2SavedTPerYear, savingUsdPerYear, ...result, bySteel };
  }

  /** It matters only where a price changes by year, and only then is it listed. */
  private firstYear(fuels: readonly FuelId[]): number {
    const { request } = this.yard;
    const hasPath = fuels.some((one) =>
      isRecord(request.fuelPricesUsdPerT?.[one] ?? USUAL_FUEL_PRICES[one]?.usdPerT),
    );
    return hasPath ? firstYearInService(request, this.economics.assumptions) : USUAL_FIRST_YEAR;
  }
}
