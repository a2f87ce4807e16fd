import { createRegistry } from '@wakeline/rules';
import { assess, REPORT_LIMITS } from '@wakeline/studies';
import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { assessmentReport } from './document';

const installation = { registry: createRegistry(), codeVersion: '9.9', hash: () => 'f00d' };

const row = (year, fuel, massT, more) => ({
  year,
  distanceNm: 50_000,
  scope: 'intra-eu',
  fuels: [{ fuel, massT, engine: fuel === 'lng' ? 'hpdf-2s' : 'ssd' }],
  ...more,
});
const tanker = (name, activity, more) => ({
  ...{ name, type: 'tanker', deadweightT: 100_000, grossTonnage: 55_000, activity },
  ...more,
});

function reportOn(ships, options = {}, more = {}) {
  const request = { ships, asOf: '2026-06-01', ...options };
  const { html, leftOut } = assessmentReport(
    { request, madeOn: '2026-06-02', ...more },
    installation,
  );
  const page = parseHTML(html).document;
  const parts = (id) => {
    const found = [];
    let next = page.getElementById(id).nextElementSibling;
    for (; next && next.tagName !== 'H2'; next = next.nextElementSibling) found.push(next);
    return found;
  };
  return {
    page,
    leftOut,
    text: (id) =>
      parts(id)
        .map((part) => part.textContent)
        .join('\n'),
    rows: (id) =>
      parts(id)
        .flatMap((part) => [...part.querySelectorAll('tbody tr')])
        .map((tr) => [...tr.children].map((cell) => cell.textContent)),
  };
}

const countSteps = (nodes = []) =>
  nodes.reduce((n, { children }) => n + 1 + countSteps(children), 0);

describe('the report of an assessment', () => {
  const ships = [tanker('Alpha', [row(2024, 'hfo', 5000.123456789)])];

  it('names a missing field in words', () => {
    const { text } = reportOn([{ ...ships[0], grossTonnage: undefined, type: 'cruise-ship' }]);
    for (const section of ['results', 'derivations']) {
      expect(text(section)).toContain('“Gross tonnage” (');
      expect(text(section)).not.toContain('grossTonnage');
    }
  });

  it('gives the inputs unrounded, the result, and every step with its source', () => {
    const { page, text, rows } = reportOn(ships);
    expect(text('inputs')).toContain('Deadweight100,000 t');
    expect(text('inputs')).toContain('HFO 5,000.123456789 t');
    // 5,000.12 t × 3.114 / (100,000 t × 50,000 nm), against 5247 × 100,000^−0.61 less 7%.
    expect(rows('results')).toContainEqual([
      '2024',
      'imo-cii@2025',
      'Complies',
      'A',
      '3.11',
      '4.35',
      'gCO2/(t·nm)',
      '',
    ]);
    expect(text('derivations')).toMatch(
      /C_F = 3.114 gCO2\/g Carbon factor +\[MEPC.364\(79\) 2.2.1\]/,
    );
    const steps = assess({ ships, explain: true }).results.flatMap(({ trace }) => trace);
    expect(page.querySelectorAll('.steps li')).toHaveLength(countSteps(steps));
  });

  it('stands alone, and each of its links leads to a heading in it', () => {
    const { page } = reportOn(ships);
    expect(page.querySelectorAll('script, link, img, iframe, [src]')).toHaveLength(0);
    expect(page.querySelector('style').textContent).not.toMatch(/url\(|@import/);
    const targets = [...page.querySelectorAll('a')].map((link) => link.getAttribute('href'));
    expect(targets).toContain('#versions');
    for (const target of targets) expect(page.querySelector(target).tagName).toMatch(/^H\d$/);
  });

  it('says of a total that rests on a pool with a member unknown that it may change', () => {
    const pooled = (name, more) => tanker(name, [row(2026, 'hfo', 1000, { pool: 'P' })], more);
    const fleet = [pooled('Alpha'), pooled('Beta', { grossTonnage: undefined })];
    const [cells] = reportOn(fleet, { rules: ['eu-fueleu@2023'] }).rows('summary');
    expect(cells.at(-1)).toContain('may change for 1 of them; not known for 1 more');
  });

  it('tells a setting that was given from a default, and an unknown cost from zero', () => {
    const fleet = [tanker('Alpha', [row(2026, 'hfo', 1000)])];
    const unpriced = reportOn(fleet, { rules: ['eu-ets@2023'] });
    expect(unpriced.rows('summary')).toEqual([
      [expect.stringMatching(/^eu-ets@2023/), '2026', '1', 'not known'],
    ]);
    // 1,000 t × (3.114 + 28 × 0.00005 + 265 × 0.00018), all of it due from 2026.
    expect(unpriced.rows('results')).toEqual([
      ['2026', 'eu-ets@2023', 'Charged', '', '', '', '', 'not known'],
      [expect.stringContaining('Allowances 3,163 t')],
    ]);
    const { rows, text } = reportOn(fleet, { settings: { euaPriceEur: 70 } });
    expect(text('assumptions')).toContain('cite no source.\nEU allowance price: 70 EUR/t');
    expect(rows('basis')).toContainEqual(['EU allowance price', 'euaPriceEur', '70 EUR/t']);
    expect(rows('basis')).toContainEqual([
      'FuelEU: bank a surplus',
      'fuelEuBanking',
      'yes default',
    ]);
  });

  it('marks a provisional result, a draft and an assumed factor', () => {
    const fuels = [{ fuel: 'biodiesel', massT: 900, engine: 'ssd', certifiedGPerMj: 15 }];
    const { text, rows, page } = reportOn(
      [tanker('Alpha', [{ ...row(2030, 'hfo', 0), fuels }, row(2032, 'hfo', 9000)])],
      { rules: ['imo-cii@2025', 'imo-nzf@2025-draft'] },
    );
    expect(text('summary')).toContain('imo-nzf@2025-draft is a draft, not adopted law.');
    expect(text('summary')).toMatch(/Provisional: \d results?/);
    expect(
      rows('results').find(([year, rules]) => year === '2032' && /nzf/.test(rules))[2],
    ).toContain('Provisional');
    expect(rows('assumptions').map(([step, kind]) => [step.slice(0, 21), kind])).toContainEqual([
      'Lower calorific value',
      'assumption',
    ]);
    expect([...page.querySelectorAll('li mark')].map((mark) => mark.textContent)).toContain(
      'assumption',
    );
  });

  it('counts a pool’s other ships where only one is shown, and says so', () => {
    const pooled = [
      tanker('Giver', [row(2025, 'lng', 3000, { pool: 'P' })]),
      tanker('Stranger', [row(2025, 'hfo', 1000)]),
      tanker('Taker', [row(2024, 'hfo', 1000), row(2025, 'hfo', 1000, { pool: 'P' })]),
    ];
    const { rows, text } = reportOn(
      pooled,
      { rules: ['eu-fueleu@2023'] },
      { shown: [2], year: 2025 },
    );
    expect(rows('results')).toEqual([
      ['2025', 'eu-fueleu@2023', 'Complies', '', '91.74', '89.34', 'gCO2e/MJ', '0 EUR'],
      [expect.stringContaining('Pool P; From the pool')],
    ]);
    expect(text('basis')).toContain('depend on 1 other ship,');
  });

  it('keeps two ships of one name apart', () => {
    const twins = [
      tanker('Twin', [row(2024, 'hfo', 5000)], { imoNumber: '9074729' }),
      tanker('Twin', [row(2024, 'hfo', 15_000)], { imoNumber: '9176187' }),
    ];
    const { text } = reportOn(twins, { rules: ['imo-cii@2025'] });
    expect(text('results')).toMatch(
      /Twin \(IMO 9074729\).*CompliesA.*\nTwin \(IMO 9176187\).*Does not comply.*E9\.34/,
    );
  });

  it('says what it has no room for, and still counts every ship', () => {
    const years = Array.from({ length: 10 }, (_, index) => row(2021 + index, 'hfo', 5000));
    const fleet = Array.from({ length: 1002 }, (_, index) => tanker(`Ship ${index}`, years));
    expect(REPORT_LIMITS).toMatchObject({ shipYears: 300, results: 10_000 });
    const { page, text, rows, leftOut } = reportOn(fleet, { rules: ['imo-cii@2025'] });
    expect(leftOut.join(' ')).toMatch(
      /first 30 of the 1,002 ships.*first 1,000 of the 1,002 ships/,
    );
    for (const sentence of leftOut) expect(text('summary')).toContain(sentence);
    expect(rows('summary').at(-1).slice(1, 3)).toEqual(['2030', '1,002']);
    expect(page.querySelectorAll('h4')).toHaveLength(300);
    expect(text('results').match(/Ship \d+/g)).toHaveLength(1000);
  });
});
