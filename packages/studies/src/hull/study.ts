import { formatNumber, InputError, parseInput, type Ship } from '@wakeline/core';
import { assumed } from '@wakeline/fuels';
import { createRegistry, withDataPacks, type Registry } from '@wakeline/rules';
import { Economics } from '../economics';
import { designOf } from './design';
import { Law } from './law';
import { leastPowerOf } from './least-power';
import { Money } from './money';
import { hullRequestSchema, type HullRequest } from './request';
import type { HullStudy } from './schema';
import { searchLength } from './search';
import { totalMcrKw, onGas, withRating } from './variants';
import { LENGTHENING } from './weights';
import { windowOf, withCurves } from './window';
import { findingOf, leastPowerWarnings, notesOn, phaseWarnings } from './wording';
import { Yard, type Body } from './yard';

const USUAL_LENGTHENING = assumed(5, 'a modest change');
const LENGTH_PATH = ['redesign', 'lengtheningPercent'];

/** Checks a ship whose engines come from other fields of the study, and blames those. */
function checkEngines(law: Law, ship: Ship, fields: { main: string[]; auxiliary: string[] }): void {
  try {
    law.attained(ship);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map(({ path: [, group, ...rest], message }) => {
        const [at, field] =
          group === 'auxiliary' ? [fields.auxiliary, rest] : [fields.main, rest.slice(1)];
        return { path: at[0] === 'onGas' ? [...at, ...field] : at, message };
      }),
    );
  }
}

function capacityWarnings({ law, request: { ship } }: Yard): string[] {
  const share = law.method.capacityShare[ship.type];
  return share && share < 1
    ? [
        `This type’s reference speed holds at ${formatNumber(100 * share)}% of its deadweight, and the study works at the full draught. The calibration takes up the difference.`,
      ]
    : [];
}

/** As `hullStudy`, for a request that has passed `hullRequestSchema`. */
export function hullStudyValid(request: HullRequest, registry: Registry): HullStudy {
  const { ship, explain, onGas: gas } = request;
  const economics = new Economics(request);
  const { assumptions } = economics;
  const law = new Law(request, withDataPacks(registry, request.packs));
  const given = request.redesign?.lengtheningPercent;
  const percent = assumptions.take(LENGTH_PATH, LENGTHENING, given, USUAL_LENGTHENING);
  const yard = new Yard(request, law, assumptions);
  const rated = (one: Ship): Ship => withRating(one, totalMcrKw(one), yard.referenceSpeedKn);
  const longer = yard.lengthen(percent, LENGTH_PATH);
  checkEngines(law, rated(longer.ship), {
    main: ['redesign', 'mainSfcGPerKwh'],
    auxiliary: ['redesign', 'auxiliarySfcGPerKwh'],
  });
  if (gas) {
    const fields = { main: ['onGas', 'mainEngine'], auxiliary: ['onGas', 'auxiliary'] };
    checkEngines(law, rated(onGas(yard.parent.ship, gas)), fields);
  }

  const money = new Money(yard, economics, percent);
  const parent = designOf(yard, money, 0, { explain });
  const redesign = designOf(yard, money, percent, { blame: LENGTH_PATH, explain });
  const { limits, result } = law.limits(rated(yard.parent.ship));
  const search = searchLength(yard, money, limits, assumptions);
  const hulls = [
    ['parent', 'Parent', yard.parent],
    ['redesign', 'Redesign', longer],
  ] as const;
  const windows = [undefined, ...(gas ? [gas] : [])].flatMap((engines) =>
    hulls.map(([hull, name, body]) => {
      const own: Body = engines ? { ...body, ship: onGas(body.ship, engines) } : body;
      const label = engines ? `${name} on gas` : name;
      return windowOf(yard, own, limits, { hull, onGas: Boolean(engines), label });
    }),
  );

  const best = search.best && yard.lengthen(search.best.lengtheningPercent, LENGTH_PATH);
  const doubts = (name: string, body?: Body): string[] =>
    body?.powered.warningsAt(yard.referenceSpeedKn).map((text) => `${name}: ${text}`) ?? [];
  const servicePower = yard.powerKw(longer, request.profile?.speedKn ?? yard.referenceSpeedKn);
  const floor = leastPowerOf(yard, longer).result;
  return {
    ship: ship.name,
    finding: findingOf(ship.name, parent, redesign, limits),
    rules: [law.index, ...(law.floor ? [law.floor] : [])].map(({ id, source }) => ({ id, source })),
    unit: result.unit ?? '',
    ...{ limits, calibration: yard.calibration, parent, redesign, search },
    windows: withCurves(yard, windows),
    assumptions: assumptions.all,
    warnings: [
      ...phaseWarnings('The redesign', redesign, limits),
      ...(search.best ? phaseWarnings('The best length', search.best, limits) : []),
      ...leastPowerWarnings('The parent', parent),
      ...leastPowerWarnings('The redesign', redesign),
      ...(floor?.details.estimated
        ? [
            'The least power is that of level 2, which rests on estimates. Until model tests confirm it, only level 1 is sure.',
          ]
        : []),
      ...yard.warnings,
      ...capacityWarnings(yard),
      ...(servicePower > redesign.mcrKw
        ? ['The service speed takes more than the redesign’s MCR.']
        : []),
      ...doubts('Parent', yard.parent),
      ...doubts('Redesign', percent > 0 ? longer : undefined),
      ...doubts('Best length', best?.lengtheningPercent ? best : undefined),
    ],
    notes: [
      ...notesOn(yard),
      ...(result.reason ? [`${law.index.id}: ${result.reason}`] : []),
      ...(floor?.reason ? [`${floor.rules}: ${floor.reason}`] : []),
      ...(ship.adverseWeather ? (floor?.notes ?? []) : [])
        .filter((note) => !note.startsWith('Without a contract'))
        .map((note) => `Least power of the redesign: ${note}`),
      ...law.attained(rated(yard.parent.ship)).notes,
    ],
  };
}

/** What a longer, finer hull saves and costs, the best length, and the engines that the law leaves open. */
export function hullStudy(request: HullRequest, registry: Registry = createRegistry()): HullStudy {
  return hullStudyValid(parseInput(hullRequestSchema(registry), request), registry);
}
