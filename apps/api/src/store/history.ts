import { asc, eq } from 'drizzle-orm';
import type { Version } from '../history';
import type { Database } from './database';
import { findSavedPack } from './packs';
import { assessments, packVersions } from './schema';

/** Oldest first. A revision may change only how the ship is assessed, so that is in the document. */
export async function listShipVersions(db: Database, id: string): Promise<Version[]> {
  const { shipId, shipRevision, createdAt, request } = assessments;
  const rows = await db
    .select({ revision: shipRevision, at: createdAt, request })
    .from(assessments)
    .where(eq(shipId, id))
    .orderBy(asc(shipRevision));
  return rows.map(({ request: { ships, rules, asOf, settings, dataset }, ...version }) => ({
    ...version,
    document: { ...ships[0], assessment: { rules, asOf, settings, dataset } },
  }));
}

/** Oldest first, with each deletion. */
export function listPackVersions(db: Database, id: string): Promise<Version[]> {
  const read = async (tx: Database): Promise<Version[]> => {
    const earlier = await tx
      .select()
      .from(packVersions)
      .where(eq(packVersions.packId, id))
      .orderBy(asc(packVersions.revision));
    const current = await findSavedPack(tx, id);
    return [
      ...earlier.flatMap(({ revision, pack, savedAt, deletedAt }) => [
        { revision, at: savedAt, document: pack },
        ...(deletedAt ? [{ revision, at: deletedAt, document: null }] : []),
      ]),
      ...(current
        ? [{ revision: current.revision, at: current.updatedAt, document: current.pack }]
        : []),
    ];
  };
  return db.transaction(read, { isolationLevel: 'repeatable read' });
}
