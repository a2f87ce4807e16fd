import { parseShip } from '@wakeline/core';
import { dualFuel } from '@wakeline/studies';
import { parseHTML } from 'linkedom';
import { expect, it } from 'vitest';
import { dualFuelBoardPaper } from './board-paper';
import { dualFuelComparisons } from './comparison';
import { costParts } from './cost-parts';
import { dualFuelReport } from './report';

const HOSTILE = '</title><script>alert(1)</script> & <b>';

const SHIP = parseShip({
  name: 'Kamsarmax',
  type: 'bulk-carrier',
  deadweightT: 81_200,
  grossTonnage: 43_000,
  referenceSpeedKn: 14,
  dates: { contract: '2021-03-01' },
  mainEngines: [{ mcrKw: 9930, engine: 'ssd', fuel: 'mgo', sfcGPerKwh: 165 }],
  auxiliary: { fuel: 'mgo', sfcGPerKwh: 210 },
});

const requestOf = (more) => ({
  ship: SHIP,
  lifeYears: 6,
  options: [
    { fuel: 'lng', engine: 'lpdf-4s' },
    { blendFuel: 'biodiesel', blendPercent: 30 },
  ],
  uncertainty: { draws: 0 },
  ...more,
});

function reportOf(more) {
  const request = requestOf(more);
  const html = dualFuelReport(dualFuel(request), request, parseHTML('<html></html>').document);
  return parseHTML(html).document;
}

it('draws parts that add up to each total, over the life and in each year', () => {
  const rules = ['eu-ets@2023', 'eu-fueleu@2023', 'imo-nzf@2025-draft'];
  const study = dualFuel(requestOf({ project: 'retrofit', carbonPriceUsdPerT: 40, rules }));
  const added = (amountOf) =>
    costParts(study).reduce((sum, part) => sum + (amountOf(part) ?? 0), 0);
  for (const option of study.options) {
    expect(added((part) => part.presentUsd(option))).toBeCloseTo(option.presentUsd.total, 2);
    for (const year of option.years) {
      expect(added((part) => part.yearUsd?.(year))).toBeCloseTo(year.totalUsd, 2);
    }
  }
});

it('does not say of a blend, which takes no outlay, that it never pays back', () => {
  const study = dualFuel(requestOf());
  const { cell } = dualFuelComparisons(study)[0].columns.find(({ id }) => id === 'payback');
  expect(cell(study.options[2]).text).toBe('no outlay');
});

it('keeps the user’s text as text', () => {
  const page = reportOf({
    ship: { ...SHIP, name: HOSTILE },
    options: [{ name: HOSTILE, fuel: 'lng' }],
    explain: true,
  });
  expect(page.querySelectorAll('script')).toHaveLength(0);
  expect(page.querySelector('h1').textContent).toContain(HOSTILE);
});

it.each([
  ['one year under no priced rules', { lifeYears: 1, rules: [] }],
  ['a ship that no index covers', { ship: { ...SHIP, type: 'other' } }],
  ['a ship whose charges are not known', { ship: { ...SHIP, grossTonnage: undefined } }],
  ['an option that changes nothing', { options: [{ name: 'The same' }] }],
])('has no hole in the report on %s', (_, more) => {
  const page = reportOf(more);
  expect(page.querySelectorAll('figure').length).toBeGreaterThan(4);
  expect(page.querySelector('main').innerHTML).not.toMatch(/NaN|undefined|Infinity|∞/);
});

it('sets a dual-fuel option against the blend by the difference of their NPVs', () => {
  const options = [{ fuel: 'lng', engine: 'hpdf-2s' }, { blendFuel: 'biodiesel' }];
  const study = dualFuel(requestOf({ lifeYears: 20, options }));
  const [, gas, blend] = study.options;
  const { columns } = dualFuelComparisons(study).find(({ title }) => title.includes('on oil'));
  const shown = Number(columns[0].cell(gas).text.replace('−', '-'));
  expect(shown).toBeCloseTo((gas.npvUsd - blend.npvUsd) / 1e6, 1);
  expect(columns[0].cell(blend).text).toBe('–');
  // The board is told what turns that choice, even where the blend is ahead.
  expect(reportOf({ lifeYears: 20, options }).querySelector('ul').textContent).toContain(
    'Against “VLSFO with biodiesel”, the NPV of “LNG',
  );
});

it('tells a board of every price on carbon, given or assumed, and of each pack', () => {
  const paperOf = (more) => {
    const request = requestOf(more);
    const html = dualFuelBoardPaper(
      dualFuel(request),
      request,
      parseHTML('<html></html>').document,
    );
    return html.replace(/(<[^>]*>)+/g, '|');
  };
  const given = paperOf({
    carbonPriceUsdPerT: 40,
    surplusPriceUsdPerT: { 'eu-fueleu': 123 },
    exchangeRate: { EUR: 1.25 },
  });
  for (const value of ['40 USD/tCO2e', '123 USD/t', '1.25 USD/EUR'])
    expect(given).toContain(`|${value}|Given|`);
  const usual = paperOf();
  expect(usual).toMatch(/\|Exchange rate\|[\d.]+ USD\/EUR\|Assumed\|/);
  expect(usual).toMatch(/Made with Wakeline, under [^|]*imo-ee[dx]i@/);
});
