import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { example, folderWith, wakeline } from './wakeline';

const study = (args, files) => wakeline(['study', 'dual-fuel', ...args], files);

it('answers a plain ship file, with its defaults labelled and a year derived', async () => {
  const ship = example('ships/kamsarmax-diesel.json');
  const args = [ship, '--life-years', '5', '--option', 'lng-lpdf-4s', '--year', '2030'];
  const { status, stdout, stderr } = await study(args);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Over 5 years, dual fuel .* for Kamsarmax on diesel/);
  expect(stdout).toMatch(/LNG, low-pressure four-stroke passes the EEDI .* more than the diesel/);
  expect(stdout).toMatch(/^Days at sea +profile.seaDays +250 days a year$/m);
  expect(stdout).toContain('C_eu-fueleu = ');
  expect(stderr).toContain('Warning: We found no cost for LPG machinery');
});

it('takes the retrofit example’s quotation and days off hire', async () => {
  const { stdout } = await study([example('studies/dual-fuel-retrofit.yaml'), '--json']);
  const { options, lastYear, designIndexLabel } = JSON.parse(stdout);
  expect([lastYear, designIndexLabel]).toEqual([2044, 'EEXI']);
  expect(options[2].presentUsd).toMatchObject({ capital: 32e6, offHire: 100 * 60_000 });
});

it('writes the newbuilding example as a spreadsheet and as a report', async () => {
  const folder = folderWith({});
  const written = async (name) => {
    await study([example('studies/dual-fuel.yaml'), '--output', join(folder, name)]);
    return readFileSync(join(folder, name), 'utf8');
  };
  const [csv, html] = await Promise.all([written('case.csv'), written('case.html')]);
  // A header, and an outlay and 25 years for the baseline and ten options.
  expect(csv.trim().split('\n')).toHaveLength(1 + 11 * 26);
  expect(html).toContain('Net present value');
});

it('names the file and the field of a fault', async () => {
  const yaml = `ship: ${example('ships/ultramax.json')}\noptions:\n  - { fuel: lng, engine: ssd }\n`;
  const { status, stderr } = await study(['case.yaml'], { 'case.yaml': yaml });
  expect(status).toBe(2);
  expect(stderr).toMatch(/case\.yaml.*options\[0\]\.engine: "ssd" cannot burn LNG/);
});

it('makes a board’s paper from quotations and two tables, and marks what it assumes', async () => {
  const output = join(folderWith({}), 'board.html');
  const files = {
    'quotes.yaml':
      'fuelPricesUsdPerT: { lng: 612 }\nsettings: { euaPriceEur: 85 }\noptions: [{ fuel: lng, capitalUsd: 9000000 }]\n',
    'ships.csv':
      'Vessel;Type;Built;DWT;MCR (kW);SFOC;Speed\nHeron;Kamsarmax;2017;81600;9930;168;14,2\n',
    'years.csv':
      'Vessel;Year;Miles;Days at sea;MGO (mt);EU share\nHeron;2025;57600;200;4000,0;35%\n',
  };
  const { status } = await study([...Object.keys(files), '--brief', '--output', output], files);
  expect(status).toBe(0);
  const html = readFileSync(output, 'utf8');
  const text = html.replace(/(<[^>]*>)+/g, '|');
  for (const words of [
    'A retrofit, trading from 2027 to 2041',
    '|12.0 kn|Record of 2025|',
    '|4,000 t a year, as MGO|Record of 2025|',
    '|The EU counts 35% of the fuel|Record of 2025|',
    '|612 USD/t|Given|',
    '|85 EUR/t|Given|',
    '|USD 9.0 million|Given|',
    '|8% a year|Assumed|',
  ]) {
    expect(text).toContain(words);
  }
  expect(html).not.toContain('Derivations');
});
