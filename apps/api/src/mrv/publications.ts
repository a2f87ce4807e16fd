import { InputError, mrvPublicationSchema, type MrvPublication } from '@wakeline/core';
import type { Database } from '../store/database';
import { listPublications, readPublication, type PublicationListing } from '../store/mrv';

/** The file's name is in it because a publication takes its version and date from that. */
const digestOf = ({ year, sha256, fileName }: PublicationListing): string =>
  `${year} ${sha256} ${fileName}`;

export type PublicationReader = (db: Database) => Promise<MrvPublication[]>;

/**
 * Gives the stored publications, oldest first, and refuses where there is none. Another process may
 * have imported or removed one, so each call asks the database which there are; a year's megabytes
 * are read again only when it has changed.
 */
export function publicationReader(): PublicationReader {
  const held = new Map<string, Promise<MrvPublication | undefined>>();

  async function load(
    db: Database,
    listing: PublicationListing,
  ): Promise<MrvPublication | undefined> {
    let isCurrent = false;
    try {
      const row = await readPublication(db, listing.year);
      const publication = row && mrvPublicationSchema.parse(JSON.parse(row.json));
      isCurrent = row !== undefined && digestOf(row) === digestOf(listing);
      return publication;
    } finally {
      // Neither a failure is kept, nor a year that was replaced since it was listed.
      if (!isCurrent) held.delete(digestOf(listing));
    }
  }

  return async (db) => {
    const stored = new Map((await listPublications(db)).map((row) => [digestOf(row), row]));
    for (const digest of held.keys()) if (!stored.has(digest)) held.delete(digest);
    const loading = [...stored].map(([digest, listing]) => {
      const publication = held.get(digest) ?? load(db, listing);
      held.set(digest, publication);
      return publication;
    });
    const publications = (await Promise.all(loading)).filter((one) => one !== undefined);
    if (publications.length > 0) return publications;
    throw InputError.at([], 'No EU MRV workbook is stored. Import one first.');
  };
}
