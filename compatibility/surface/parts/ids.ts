import { ENGINE_IDS, FUEL_IDS, SHIP_TYPES } from '@wakeline/core';
import { builtInPathways, DATASET_IDS, GWP_SETS } from '@wakeline/fuels';
import { createRegistry, type RulePack } from '@wakeline/rules';
import { hash } from '../../../apps/api/src/store/hash';
import { MEASURE_CATALOGUE } from '../../../packages/studies/src/measures/catalogue';
import { fromSchema } from '../shapes/from-schema';
import { group, leaf, literal, type Member, type Shape } from '../shapes/shape';

const listOf = (ids: readonly string[]): Shape => group(ids.map((id) => [id, leaf()]));

/** A hash for each parameter, so that a pack can gain one and still never change one. */
export function packShape({ basis, contract, parameters, settings, outputs }: RulePack): Shape {
  const hashes = Object.entries(parameters as object).map(([name, value]): Member => [
    name,
    leaf(`sha256=${hash(value).slice(0, 16)}`),
  ]);
  const unitOf = (unit?: string): Shape => leaf(...(unit ? [`unit=${literal(unit)}`] : []));
  const details = Object.entries(outputs.details ?? {});
  return group([
    ['contract', leaf(`version=${contract}`, `basis=${basis}`)],
    ['parameters', group(hashes)],
    ['takes settings', fromSchema(settings)],
    ['attained', unitOf(outputs.measure?.unit)],
    ['details', group(details.map(([name, { unit }]) => [name, unitOf(unit)]))],
  ]);
}

export function idSurface(): Shape {
  const pathways = builtInPathways({}).map(({ id, parameters }): Member => [
    String(id),
    listOf(parameters.map(({ name }) => name)),
  ]);
  return group([
    ['packs', group(createRegistry().packs.map((pack) => [pack.id, packShape(pack)]))],
    ['datasets', listOf(DATASET_IDS)],
    ['warming potentials', listOf(Object.keys(GWP_SETS))],
    ['fuels', listOf(FUEL_IDS)],
    ['engines', listOf(ENGINE_IDS)],
    ['ship types', listOf(SHIP_TYPES)],
    ['measures', listOf([...MEASURE_CATALOGUE.keys()])],
    ['pathways', group(pathways)],
  ]);
}
