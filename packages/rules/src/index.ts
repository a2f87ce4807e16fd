export { checkedCodePack, definePack, isCodePack } from './contract/define';
export * from './contract/describe';
export * from './conformance';
export { dataPackSchema, extendPack, type DataPack } from './contract/extend';
export type { FormField } from './contract/form-fields';
export { regulationOf } from './contract/pack';
export { missingData, notApplicable, type LimitChart, type Outcome } from './contract/outcome';
export type {
  Bands,
  Basis,
  Behaviour,
  DesignContext,
  Example,
  LedgerEntry,
  RulePack,
  Version,
  YearContext,
} from './contract/pack';
export * from './data-packs';
export * from './diff';
export { euEts2023 } from './eu-ets/2023';
export * from './eu-ets/allowances';
export { euFuelEu2023 } from './eu-fueleu/2023';
export { rowsOutsideEu, scopesOfRows } from './eu-scope/legs';
export * from './imo-cii';
export * from './imo-eedi';
export * from './imo-eeoi';
export * from './imo-eexi';
export * from './imo-eiv';
export * from './imo-min-power';
export { imoNzf2025Draft } from './imo-nzf/2025-draft';
export { levy1 } from './levy/1';
export * from './priced';
export {
  alongPath,
  firstYearOf,
  lastYearOf,
  priceIn,
  PRICE_PATH_HINT,
  priceSchema,
  yearKey,
  type Price,
} from './priced/by-year';
export {
  balanceTermsOf,
  type BalanceMoves,
  type BalanceOpening,
  type BalanceTerms,
  type BalanceYear,
} from './priced/balance-terms';
export { grouped } from './priced/accounts';
export { adoptedVersions, adoptionOf, findPack, isBeforeForce } from './registry/lookup';
export {
  createRegistry,
  declaredFields,
  isBuiltIn,
  withDataPacks,
  type Registry,
} from './registry/registry';
export { messageOf } from './run/returns';
export * from './registry/snapshot';
export {
  applyRules,
  linkedShips,
  streamRules,
  type RulesRequest,
  type Ruling,
} from './run/apply-rules';
export { runsOutsideCode } from './run/outside-code';
export { recorderFor } from './run/pack-run';
export { endOfPartYear } from './run/part-year';
export { lastFullYearOf, oneOffFields, repeated } from './run/repeat';
export * from './run/result';
export { displayFigures, measureDecimals, type Figures } from './run/display';
