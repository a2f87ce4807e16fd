import { isRecord, jsonOrText } from '@wakeline/core';
import { MOST_BATCHED_CALLS } from '../http/limits';

const MULTI_STATUS = 207;

async function inputsOf(request: Request, query: URLSearchParams): Promise<unknown> {
  const isJson = /^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '');
  if (request.method !== 'GET' && !isJson) return undefined;
  const text = request.method === 'GET' ? query.get('input') : await request.clone().text();
  return text ? jsonOrText(text) : {};
}

/** A tRPC batch as one request a call. One that is streamed or at fault is left whole, for tRPC. */
export async function splitBatch(
  request: Request,
  names: readonly string[],
): Promise<Request[] | undefined> {
  const { url, signal } = request;
  const query = new URL(url).searchParams;
  const isStreamed = ['trpc-accept', 'accept'].some((name) =>
    request.headers.get(name)?.includes('application/jsonl'),
  );
  if (query.get('batch') !== '1' || isStreamed || names.length > MOST_BATCHED_CALLS) {
    return undefined;
  }
  const inputs = await inputsOf(request, query);
  if (!isRecord(inputs)) return undefined;
  const headers = new Headers(request.headers);
  headers.set('content-type', 'application/json');
  headers.delete('content-length');
  return names.map((name, at) => {
    const body = JSON.stringify(inputs[at]);
    return new Request(new URL(`/trpc/${name}`, url), { method: 'POST', headers, body, signal });
  });
}

/** The answers to a batch's calls as tRPC would give them, without reading their JSON. */
export async function joinBatch(answers: readonly Response[]): Promise<Response> {
  const bodies = await Promise.all(answers.map((answer) => answer.blob()));
  const items = bodies.flatMap((body) => [',', body]).slice(1);
  const [status, ...others] = new Set(answers.map((answer) => answer.status));
  return new Response(new Blob(['[', ...items, ']']), {
    status: others.length > 0 ? MULTI_STATUS : status,
    headers: answers[0]?.headers,
  });
}
