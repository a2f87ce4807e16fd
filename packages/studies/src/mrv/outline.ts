import { quote } from '@wakeline/core';
import {
  exposureSection,
  listSection,
  spreadSections,
  typesSection,
  yearsSection,
} from './fleet-sections';
import type { MrvSection } from './section';
import { resultsSection, shipSections } from './ship-sections';
import type { MrvStudy } from './study';

export interface MrvOutline {
  title: string;
  sections: MrvSection[];
  /** What holds for all of them, and the workbooks. */
  notes: string[];
}

/** What was asked for, as tables with their notes. The totals by type stand where nothing else was. */
export function mrvOutline({ selection = {}, years, ship, notes }: MrvStudy): MrvOutline {
  const asked = [
    ...(ship ? shipSections(ship) : []),
    ...years.flatMap(({ spread, exposure, list, ratings }) => [
      ...(spread ? spreadSections(spread) : []),
      ...(exposure ? [exposureSection(exposure)] : []),
      ...(list ? [listSection(list)] : []),
      ...(ratings ? [resultsSection(ratings)] : []),
    ]),
  ];
  const all = asked.length > 0 ? asked : [yearsSection(years), ...years.map(typesSection)];
  const said = new Set<string>();
  const isNew = (note: string): boolean => !said.has(note) && Boolean(said.add(note));
  // A note that holds for every year is given once, but a count belongs to its own table.
  const sections = all.map((one) =>
    one.kind === 'spread' ? one : { ...one, notes: one.notes.filter(isNew) },
  );
  const { type, search } = selection;
  const narrowed = [type, search !== undefined && `matching ${quote(search)}`].filter(Boolean);
  return {
    title: ship ? `${ship.name} in the EU fleet` : ['The EU fleet', ...narrowed].join(', '),
    sections,
    notes: [
      ...notes.filter(isNew),
      ...years.map(({ source }) => `Source: EMSA, THETIS-MRV, ${source.file}`),
    ],
  };
}
