import { withSavedPacks, type DataPack, type Registry } from '@wakeline/rules';
import { transfer } from 'comlink';
import { contextMaker } from '../http/context';
import { procedureRoutes } from '../http/procedures';
import { appRouter } from '../routers/app';
import type { Services } from '../routers/trpc';
import { DatabaseUnavailable } from '../store/faults';
import { databaseBehind, type Relay } from '../store/relay';

interface Message {
  headers: [string, string][];
  body: ArrayBuffer;
}

export interface Question extends Message {
  method: string;
  url: string;
  today: string;
  /** The database is away, so the saved packs are not known. */
  isOutage: boolean;
}

export interface Answer extends Message {
  status: number;
  /** For the server's log. */
  faults: [error: unknown, path: string][];
}

export interface CalculationMethods {
  open(fixed: Pick<Services, 'codeVersion' | 'workers'>, relay: Relay): void;
  usePacks(packs: DataPack[]): void;
  answer(question: Question): Promise<Answer>;
}

/**
 * Answers a whole request with the server's own routes. For a large one, reading and checking the
 * input and checking and writing the answer take longer than the calculation between them.
 */
export default function calculationMethods(loaded: Registry): CalculationMethods {
  const router = appRouter(loaded);
  let services: Omit<Services, 'today'>;
  let saved = { ...withSavedPacks(loaded, []), packs: [] as DataPack[] };
  return {
    open(fixed, relay): void {
      services = { ...fixed, db: databaseBehind(relay), registry: loaded };
    },
    usePacks(packs): void {
      saved = { ...withSavedPacks(loaded, packs), packs };
    },
    async answer({ url, method, headers, body, today, isOutage }): Promise<Answer> {
      const contextOf = contextMaker({ ...services, today: () => today }, () =>
        isOutage ? Promise.reject(new DatabaseUnavailable()) : Promise.resolve(saved),
      );
      const faults: Answer['faults'] = [];
      const onFault = (...fault: Answer['faults'][number]): void => void faults.push(fault);
      const response = await procedureRoutes({ router, contextOf, onFault })
        .onError((error) => Promise.reject(error))
        .request(url, { method, headers, body: method === 'GET' ? undefined : body });
      const bytes = await response.arrayBuffer();
      const { status } = response;
      return transfer({ status, headers: [...response.headers], body: bytes, faults }, [bytes]);
    },
  };
}
