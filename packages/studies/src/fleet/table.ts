import { SHIP_TYPES } from '@wakeline/core';
import type { PackSummary, Registry } from '@wakeline/rules';
import { assessColumn, type Assessed } from './cells';
import { choicesOf, isSameChoice } from './choices';
import { distinctYears, type Fleet } from './fleet';
import type { FleetLaw } from './request';
import type { FleetCell, FleetColumn, FleetWindow } from './schema';

export interface AssessedColumn extends FleetColumn, Assessed {
  readonly isHigherBetter: boolean;
}

/** A whole fleet under one law. */
export interface FleetTable {
  readonly fleet: Fleet;
  readonly columns: readonly AssessedColumn[];
  /** Of the yearly costs. */
  readonly currencies: readonly string[];
  readonly extent: FleetWindow['fleet'];
}

/** A regulation's short name, from what its pack declares. */
export const regulationLabel = ({
  outputs,
  title,
}: Pick<PackSummary, 'outputs' | 'title'>): string =>
  outputs.cost?.label ?? outputs.measure?.label ?? title;

function described(assessed: Assessed): AssessedColumn[] {
  const { id, versions } = assessed.choice;
  const [newest] = versions;
  const cells = assessed.cells.filter((cell) => cell !== undefined);
  if (!newest) return [];
  const distinct = (read: (cell: FleetCell) => string | undefined): string[] => {
    const values = new Set<string>();
    let last: string | undefined;
    for (const cell of cells) {
      const value = read(cell);
      if (value !== undefined && value !== last) values.add((last = value));
    }
    return [...values].sort();
  };
  const declared = versions.flatMap(({ outputs }) => outputs.ratings ?? []);
  const ratings = [...new Set([...declared, ...distinct((cell) => cell.rating)])];
  const currencies = distinct((cell) => cell.cost?.currency);
  const isPriced = newest.outputs.cost !== undefined || currencies.length > 0;
  const isMeasured = cells.some((cell) => (cell.attained ?? cell.required) !== undefined);
  // A rule that only charges, such as a levy, has nothing to comply with.
  const isCharge =
    isPriced && !newest.outputs.measure && !cells.some(({ verdict }) => verdict === 'fail');
  const shown = {
    verdict: !isCharge,
    rating: ratings.length > 0,
    attained: isMeasured,
    cost: isPriced,
  };
  return [
    {
      ...{ ...assessed, id, ratings, currencies },
      label: regulationLabel(newest),
      basis: newest.basis,
      rules: distinct((cell) => cell.rules),
      units: distinct((cell) => (cell.attained === undefined ? undefined : cell.unit)),
      shows: (['verdict', 'rating', 'attained', 'cost'] as const).filter((field) => shown[field]),
      isHigherBetter: newest.outputs.measure?.better === 'higher',
    },
  ];
}

const MOST_KEPT_COLUMNS = 16;

/**
 * Assesses fleets, and keeps the columns last used. A new allowance price then costs the
 * regulations that take it, and an edit costs that ship and its pool.
 */
export class FleetAssessor {
  private kept: AssessedColumn[] = [];

  /** Lets go of every result, and of the ships that they hold. */
  forget(): void {
    this.kept = [];
  }

  /** The yearly regulations lead. One that has no result for any ship has no column. */
  table(fleet: Fleet, law: FleetLaw, registry: Registry): FleetTable {
    const all = choicesOf(law, registry).flatMap((choice) => {
      const before = this.kept.find((column) => isSameChoice(column.choice, choice));
      const columns =
        before?.fleet === fleet
          ? [before]
          : described(assessColumn(fleet, choice, registry, before));
      const others = this.kept.filter((column) => column !== before);
      this.kept = [...columns, ...others].slice(0, MOST_KEPT_COLUMNS);
      return columns.map((column) => ({ ...column, id: choice.id }));
    });
    // What is left of an earlier fleet would keep its ships in memory.
    this.kept = this.kept.filter((column) => column.fleet === fleet);

    const filled = all.filter(({ rules }) => rules.length > 0);
    const labelled = filled.map((column) => {
      const isShared = filled.some((other) => other !== column && other.label === column.label);
      return isShared ? { ...column, label: `${column.label} (${column.id})` } : column;
    });
    const yearly = labelled.filter(({ basis }) => basis === 'year');
    const currencies = [...new Set(yearly.flatMap((column) => column.currencies))].sort();
    const types = new Set(fleet.members.map(({ ship }) => ship.type));
    return {
      fleet,
      columns: [...yearly, ...labelled.filter(({ basis }) => basis !== 'year')],
      currencies,
      extent: {
        ships: fleet.members.length,
        rows: fleet.lines.length,
        years: distinctYears(fleet.lines.map(({ year }) => year)),
        types: SHIP_TYPES.filter((type) => types.has(type)),
        currencies,
      },
    };
  }
}
