import { skipToken, useQuery } from '@tanstack/react-query';
import { isRecord, jsonOrText, unknownName, type Ship } from '@wakeline/core';
import { EXAMPLE_SHIPS, type ExampleId } from '@wakeline/examples';
import type { PackSummary } from '@wakeline/rules';
import { parseAsInteger, parseAsString, useQueryStates, type inferParserType } from 'nuqs';
import { api, messageOf, type SavedShip } from '../api/client';
import { shipKey } from '../files/ship-key';
import type { ShipFileSource } from '../files/use-ship-files';
import { parseAsTexts } from '../packs/url-texts';
import { BLANK_SHIP, type Draft } from './draft';
import { lawOf, type Law, type LawChoice } from './law';
import { useVisits } from './use-visits';

/** In the place of an example's id: a ship that starts from nothing. */
export const OWN_SHIP = 'new';

const PARSERS = {
  example: parseAsString,
  saved: parseAsString,
  /** A ship of the open files, by its IMO number or else its name. Empty for the first. */
  file: parseAsString,
  /** The revision of the saved ship that the edits started from. */
  revision: parseAsInteger,
  /** Empty for the default packs; absent for what the saved ship was assessed under. */
  rules: parseAsString,
  /** The day whose law applies, and the packs' settings as typed. Absent as for `rules`. */
  asOf: parseAsString,
  settings: parseAsTexts,
  /** The ship as JSON, once it is edited. */
  ship: parseAsString,
};

type Place = inferParserType<typeof PARSERS>;

type Files = Pick<ShipFileSource<Ship>, 'own' | 'ships'>;

const NOWHERE: Place = {
  example: null,
  saved: null,
  file: null,
  revision: null,
  rules: null,
  asOf: null,
  settings: null,
  ship: null,
};

/** Where the page's ship comes from: an example, the store, the open files, or edits of those. */
export interface ShipSource {
  /** Names the example, the saved ship or the ship of the files. */
  key: string;
  /** Set where the ship is one of the open files', or should be. Empty for their first. */
  file?: string;
  /** Changes whenever a ship is opened, and not when it is saved. */
  visit: number;
  /** Changes with every edit. */
  state: string;
  /** Absent while a saved ship loads, or where it cannot be had. */
  draft?: Draft;
  law: Law;
  provenance?: string;
  saved?: SavedShip;
  revision?: number;
  isEdited: boolean;
  failure?: string;
  /** Absent where trying again cannot help. */
  retry?: () => unknown;
  edit: (draft: Draft) => void;
  chooseLaw: (choice: Partial<LawChoice>) => void;
  /** Goes to another ship. The browser's Back returns to this one, edits included. */
  open: (place: Partial<Place>) => void;
  /** Goes to what was saved from this state, and keeps whatever has been typed since. */
  showSaved: (saved: SavedShip) => void;
}

function exampleFor(id: string): { ship?: Draft; provenance?: string } {
  if (id === OWN_SHIP) return { ship: BLANK_SHIP };
  return Object.hasOwn(EXAMPLE_SHIPS, id) ? EXAMPLE_SHIPS[id as ExampleId] : {};
}

function readDraft(text: string): Draft | undefined {
  const value = jsonOrText(text);
  return isRecord(value) ? value : undefined;
}

const editsIn = ({ ship, rules, asOf, settings }: Place): Partial<Place> => ({
  ship,
  rules,
  asOf,
  settings,
});

const exampleIdOf = ({ example, ship }: Place): string =>
  example ?? (ship === null ? 'kamsarmax-lng' : OWN_SHIP);

function keyOf(place: Place): string {
  if (place.saved) return `saved:${place.saved}`;
  return place.file === null ? `example:${exampleIdOf(place)}` : `file:${place.file}`;
}

/** A URL that names no ship stands for the open files, as on the other pages. */
function fileOf({ example, saved, file, ship }: Place, { own }: Files): string | undefined {
  if (saved) return undefined;
  // Until the tab's files are known, the example must not flash by.
  return file ?? (example === null && ship === null && own?.files.length !== 0 ? '' : undefined);
}

function faultInFiles(file: string, { own, ships }: Files): string | undefined {
  const what = file ? `The ship “${file}”` : 'The ship of this link';
  if (own?.files.length === 0) {
    return `${what} was not found. A link does not carry files: open those that it was made with.`;
  }
  return ships && `${what} was not found in your files.`;
}

function faultInLink(place: Place, files: Files): string | undefined {
  if (place.ship !== null) return 'The ship in this link cannot be read. Was the link cut short?';
  if (place.saved) return undefined;
  const file = fileOf(place, files);
  if (file !== undefined) return faultInFiles(file, files);
  return `This link has an ${unknownName('example', exampleIdOf(place), Object.keys(EXAMPLE_SHIPS))}`;
}

/** The page's state, kept in its URL. */
export function useShipSource(files: Files, packs: readonly PackSummary[]): ShipSource {
  const [place, setPlace] = useQueryStates(PARSERS);
  const [visit, countVisit] = useVisits();
  const stored = useQuery(
    api.ships.get.queryOptions(place.saved ? { id: place.saved } : skipToken),
  );
  const saved = stored.data;
  const asked = fileOf(place, files);
  const filed = files.ships?.find((ship) => asked === '' || shipKey(ship) === asked);
  const file = filed ? shipKey(filed) : asked;
  const exampleId = place.saved || file !== undefined ? null : exampleIdOf(place);
  const example = exampleId === null ? {} : exampleFor(exampleId);
  const kept = saved?.ship ?? filed;
  const original = kept ? { ...kept } : example.ship;
  const draft = place.ship === null ? original : readDraft(place.ship);
  const revision = place.revision ?? saved?.revision;
  const key = keyOf({ ...place, file: file ?? null });
  const afterSaving = (now: Place, next: SavedShip): Partial<Place> => {
    // An edit writes the ship's key into a URL that meant the first of the files.
    if (![key, keyOf(place)].includes(keyOf(now))) return {};
    const target = { ...NOWHERE, saved: next.id };
    const isAsSaved = JSON.stringify(editsIn(now)) === JSON.stringify(editsIn(place));
    return isAsSaved ? target : { ...target, revision: next.revision, ...editsIn(now) };
  };
  return {
    key,
    file,
    visit,
    state: JSON.stringify(place),
    draft,
    law: lawOf(place, packs, saved?.latest.request),
    provenance: place.ship === null ? example.provenance : undefined,
    saved,
    revision,
    isEdited:
      place.ship !== null ||
      (saved !== undefined && Object.values(editsIn(place)).some((edit) => edit !== null)),
    failure: stored.error ? messageOf(stored.error) : draft ? undefined : faultInLink(place, files),
    retry: stored.error ? stored.refetch : undefined,
    edit(next): void {
      void setPlace({ ship: JSON.stringify(next), revision, example: exampleId, file });
    },
    chooseLaw: (choice) => void setPlace({ ...choice, revision }),
    open(next): void {
      countVisit();
      void setPlace({ ...NOWHERE, ...next }, { history: 'push' });
    },
    showSaved: (next) => void setPlace((now) => afterSaving(now, next), { history: 'push' }),
  };
}
