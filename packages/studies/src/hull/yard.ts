import {
  formatNumber,
  InputError,
  NO_TRACE,
  parsePath,
  type Hull,
  type Path,
  type Propeller,
  type Ship,
  type Trace,
} from '@wakeline/core';
import type { Assumptions } from '../economics';
import { calibrate, type Calibration } from './calibration';
import { edgeBetween } from './edge';
import type { Law } from './law';
import { particularsOf, type Particulars } from './particulars';
import { placing, Powered, propellerOf } from './powering';
import type { HullRequest } from './request';
import type { HullRating } from './schema';
import { longerShape, parentShape } from './shapes';
import { asDesign, carriedOver, totalMcrKw, redesigned, withRating } from './variants';
import { lengthened, type Weights } from './weights';

/** The speeds that are looked at, as shares of the reference speed. */
export const SPEEDS = { least: 0.4, most: 1.5 };
/** Ours: a trial that moves the reference speed by less than this share agrees with it. */
const DOUBTFUL_SPEED = 0.01;

/** One hull, with the ship around it. Its engine is still to be sized. */
export interface Body {
  lengtheningPercent: number;
  weights: Weights;
  powered: Powered;
  ship: Ship;
}

function inStudy([field, ...rest]: Path): Path {
  if (field === 'propeller' || field === 'form') return [field, ...rest];
  return field === 'displacementM3' || field === undefined ? ['ship'] : ['form', field, ...rest];
}

/** Draws the parent at any length, and rates it with any engine. */
export class Yard {
  readonly particulars: Particulars;
  readonly parent: Body;
  readonly calibration: Calibration;
  readonly referenceSpeedKn: number;
  /** The share of the MCR at which the EEDI is taken. */
  readonly load: number;
  readonly warnings: string[];
  private readonly hull: Hull;
  private readonly propeller: Propeller;
  private readonly designSpeedKn: number;

  constructor(
    readonly request: HullRequest,
    readonly law: Law,
    assumptions: Assumptions,
  ) {
    const { ship, trial, redesign } = request;
    this.particulars = particularsOf(ship);
    const statesSpeed = Boolean(ship.referenceSpeedKn ?? ship.speedPowerCurve);
    const stated = law.attained(statesSpeed ? ship : { ...ship, referenceSpeedKn: trial?.speedKn });
    const { referenceSpeedKn: speedKn, mainPowerKw: powerKw } = stated;
    this.designSpeedKn = speedKn;
    this.load = law.method.mainEngineLoad;
    const hull = (this.hull = parentShape(request, this.particulars, assumptions));
    this.propeller = propellerOf(request, this.particulars.draughtM, assumptions);
    const powered = placing(inStudy, 'gives a hull', () => {
      const parent = Powered.of(hull, this.propeller, speedKn);
      for (const share of [SPEEDS.least, SPEEDS.most]) parent.at(share * speedKn);
      return parent;
    });
    for (const { field, label, value, unit, ground } of [
      ...powered.form.estimates.filter(({ field }) => !/^water[A-Z]/.test(field)),
      ...powered.propeller.estimates,
    ]) {
      const source = `Estimated for the parent: ${ground.replace('the paper’s', 'Holtrop and Mennen’s')}`;
      assumptions.add({ path: [...inStudy(parsePath(field))], label, value, unit, source });
    }
    const weights = lengthened(this.particulars, 0, redesign?.parentSteelT, NO_TRACE);
    const design = { blockCoefficient: this.particulars.blockCoefficient, ...asDesign(ship) };
    this.parent = { lengtheningPercent: 0, weights, powered, ship: design };

    const reference = { speedKn, powerKw, load: this.load };
    const { calibration, warnings } = calibrate(request, { hull, powered, reference }, assumptions);
    this.calibration = calibration;
    this.warnings = [...this.particulars.warnings, ...warnings];
    const foundKn = trial ? this.speedAt(this.parent, totalMcrKw(ship), speedKn) : speedKn;
    if (!foundKn) {
      const message = `is too far from ${formatNumber(powerKw, 0)} kW, at which the EEDI is taken, to give the reference speed.`;
      throw InputError.at(['trial', 'powerKw'], message);
    }
    this.referenceSpeedKn = foundKn;
    if (statesSpeed && Math.abs(foundKn / speedKn - 1) > DOUBTFUL_SPEED) {
      this.warnings.push(
        `The trial gives a reference speed of ${formatNumber(foundKn, 2)} kn, which is used, and the ship states ${formatNumber(speedKn, 2)} kn.`,
      );
    }
  }

  /** `blame` is the field that asked for this length. */
  lengthen(lengtheningPercent: number, blame: Path, trace: Trace = NO_TRACE): Body {
    const { particulars, request } = this;
    const steelT = request.redesign?.parentSteelT;
    const weights = lengthened(particulars, lengtheningPercent, steelT, trace);
    const powered = placing(
      () => blame,
      `gives, at ${formatNumber(lengtheningPercent, 1)}%, a hull`,
      () => {
        const hull = longerShape(this.hull, particulars.lengthPpM, weights);
        return Powered.of(hull, this.propeller, this.designSpeedKn);
      },
    );
    const ship = redesigned(this.parent.ship, weights, request);
    ship.adverseWeather &&= carriedOver(
      ship.adverseWeather,
      this.parent.powered.form,
      powered.form,
    );
    return { lengtheningPercent, weights, powered, ship };
  }

  powerKw({ powered }: Body, speedKn: number, trace: Trace = NO_TRACE): number {
    return this.calibration.factor * powered.at(speedKn, trace).brakePowerKw;
  }

  /** The reference speed with this engine. Nothing where it is beyond the speeds looked at. */
  speedAt(body: Body, mcrKw: number, nearKn = this.referenceSpeedKn): number | undefined {
    const excessKw = (speedKn: number): number => this.powerKw(body, speedKn) - this.load * mcrKw;
    const [leastKn, mostKn] = [SPEEDS.least * nearKn, SPEEDS.most * nearKn];
    if (excessKw(leastKn) > 0 || excessKw(mostKn) < 0) return undefined;
    return edgeBetween(excessKw, mostKn, leastKn);
  }

  /** With the engine that makes `speedKn` the reference speed. */
  rate(body: Body, speedKn: number, mcrKw = this.powerKw(body, speedKn) / this.load): HullRating {
    const eedi = this.law.eedi(withRating(body.ship, mcrKw, speedKn)).value;
    return { mcrKw, referenceSpeedKn: speedKn, eedi };
  }

  rateEngine(body: Body, mcrKw: number): HullRating | undefined {
    const speedKn = this.speedAt(body, mcrKw);
    return speedKn === undefined ? undefined : this.rate(body, speedKn, mcrKw);
  }
}
