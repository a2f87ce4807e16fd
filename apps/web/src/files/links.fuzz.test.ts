// Each of our readers of a link's parameters. The pages that use them are in e2e/links.spec.ts.
import { InputError, isTooDeep, parseInput } from '@wakeline/core';
import { createRegistry, describePack } from '@wakeline/rules';
import { assessOptionsSchema, eeoiOptionsSchema } from '@wakeline/studies';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  awkwardText,
  awkwardValue,
  BOTH,
  fragment,
  fuzz,
  mutatedText,
  mutatedValue,
  runs,
} from '../../../../packages/files/test/fuzz';
import { optionsOf } from '../eeoi/use-eeoi-view';
import { readSettings, withSetting } from '../fuels/conditions/settings-text';
import { askedBy, nameOf } from '../packs/typed-values';
import { parseAsTexts } from '../packs/url-texts';
import { plansInHash } from '../seemp/plan-link';
import { lawOf } from '../ship/law';
import { packDocument, unpackDocument } from './document-link';

const DEEP = `${'['.repeat(20_000)}${']'.repeat(20_000)}`;
const soup = fc.array(fragment, { maxLength: 8 }).map((parts) => parts.join(''));
const orRefusal = (value) => {
  if (value === undefined || value === null) throw InputError.at([], 'The link is damaged.');
  return value;
};

it('unpacks what was packed, and from a changed link a document or nothing', () => {
  const property = fc.property(
    awkwardText,
    awkwardValue,
    fc.noBias(fc.nat()),
    fragment,
    (name, written, at, put) => {
      const link = packDocument({ name, written });
      expect(JSON.stringify(unpackDocument(link))).toBe(JSON.stringify({ name, written }));
      const cut = at % link.length;
      const found = unpackDocument(link.slice(0, cut) + put + link.slice(cut + 1));
      expect(typeof (found?.name ?? '')).toBe('string');
    },
  );
  fc.assert(property, runs(100));
});

it('unpacks nothing that is nested too deeply', () => {
  const written = JSON.parse(`${'['.repeat(1000)}${']'.repeat(1000)}`);
  expect(unpackDocument(packDocument({ name: 'a', written }))).toBeUndefined();
});

it('reads any packs, day and settings as a request or a clear error', async () => {
  const packs = createRegistry().packs.map(describePack);
  const names = fc.oneof(fc.constantFrom(...askedBy(packs, 'settings').map(nameOf)), awkwardText);
  const texts = fc.oneof(
    soup,
    awkwardValue.map((value) => JSON.stringify(value)),
    fc.constant(DEEP),
  );
  const links = fc.record({
    rules: fc.option(fc.oneof(fc.constantFrom(...packs.map(({ id }) => id)), awkwardText)),
    asOf: fc.option(awkwardText, { freq: 2 }),
    settings: fc.oneof(
      fc.dictionary(names, texts).map((all) => JSON.stringify(all)),
      texts,
    ),
  });
  const read = ({ settings, ...others }) => {
    const { options } = lawOf({ ...others, settings: parseAsTexts.parse(settings) }, packs);
    expect(isTooDeep(options, 110)).toBe(false);
    // A setting's own pack judges its value.
    return { ...parseInput(assessOptionsSchema, options), settings: undefined };
  };
  expect(await fuzz(links, read, 200)).toEqual(BOTH);
});

it('reads each line of factors as a setting or a problem, and can change one', () => {
  const property = fc.property(fc.oneof(mutatedText('lng.a=1;mgo.b = 2,5\nc=x'), soup), (text) => {
    const { settings = {}, problems } = readSettings(text);
    const lines = text.split(/[\n;]/).filter((line) => line.trim());
    expect(Object.keys(settings).length + problems.length).toBe(lines.length);
    expect(readSettings(withSetting(text, 'c', '7')).settings.c).toBe('7');
  });
  fc.assert(property, runs(200));
});

it('reads any options of the EEOI as a request or a clear error', async () => {
  const views = fc.record({
    over: fc.constant('voyages'),
    rolling: fc.oneof(fc.constant('6'), awkwardText),
    carbonFactors: fc.array(mutatedText('hfo:3.1'), { maxLength: 2 }),
  });
  const read = (view) => parseInput(eeoiOptionsSchema, optionsOf(view));
  expect(await fuzz(views, read, 200)).toEqual(BOTH);
});

it('reads any SEEMP after the # as plans or as damaged', async () => {
  const plans = [['Aurora', { measures: [{ name: 'Cleaning', savingPercent: '3' }] }]];
  const hashes = fc.oneof(
    mutatedValue(plans).map((value) => encodeURIComponent(JSON.stringify(value))),
    mutatedText(encodeURIComponent(JSON.stringify(plans))),
    fc.constant(DEEP),
  );
  expect(await fuzz(hashes, (hash) => orRefusal(plansInHash(`#plans=${hash}`)), 200)).toEqual(BOTH);
});
