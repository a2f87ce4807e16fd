export { diffDossierOf, type DiffDossier, type DiffDossierRequest } from './diff';
export {
  dossierOf,
  dossierOfSaved,
  type Dossier,
  type DossierRequest,
  type DossierShip,
} from './dossier';
export { REPORT_LIMITS } from './limits';
