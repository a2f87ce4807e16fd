import type { Hono } from 'hono';
import type { OpenApiMeta } from 'trpc-to-openapi';
import type ts from 'typescript';
import type { z } from 'zod';
import { createRegistry } from '@wakeline/rules';
import { appRouter } from '../../../apps/api/src/routers/app';
import { fromJsonSchema, fromSchema } from '../shapes/from-schema';
import { fromValue } from '../shapes/from-value';
import { group, leaf, shapeOf, type Member, type Shape } from '../shapes/shape';
import type { Source } from './source';

interface Procedure {
  _def: { type: string; inputs: [z.ZodType]; meta?: OpenApiMeta };
}

type Content = { content?: Record<string, { schema?: unknown }> } | undefined;

interface Operation {
  parameters?: { name: string; required?: boolean; schema: unknown }[];
  requestBody: Content;
  responses: Record<string, Content>;
}

/** Each procedure under its tRPC name, and under its REST route where it has one. */
function procedures(source: Source): Member[] {
  const { checker } = source;
  const router = source.exportsOf('apps/api/src/index.ts').get('AppRouter');
  if (!router) throw new Error('The API does not export AppRouter.');
  const fieldOf = (type: ts.Type, name: string): ts.Type => {
    const field = type.getProperty(name);
    if (!field) throw new Error(`The router's type has no "${name}".`);
    return checker.getTypeOfSymbol(field);
  };
  const all = appRouter(createRegistry())._def.procedures as unknown as Record<string, Procedure>;
  return Object.entries(all).flatMap(([name, { _def: procedure }]) => {
    const path = [...name.split('.'), '_def', '$types', 'output'];
    const answer = source.shapeOf(path.reduce(fieldOf, checker.getDeclaredTypeOfSymbol(router)));
    const members: Member[] = [
      ['takes request', { ...fromSchema(procedure.inputs[0]), name: `${name}.request` }],
      ['gives', answer],
    ];
    answer.name ??= `${name}.answer`;
    const rest = procedure.meta?.openapi;
    return [
      [`tRPC ${name}`, shapeOf([procedure.type], members)],
      ...(rest ? [[`${rest.method} /api${rest.path}`, group(members)] as const] : []),
    ];
  });
}

/** The routes of the OpenAPI document. It alone describes the uploads and downloads. */
function documented(document: { paths: Record<string, Record<string, Operation>> }): Member[] {
  const bodies = (lead: string, body: Content): Member[] =>
    Object.entries(body?.content ?? {}).map(([type, { schema }]) => [
      `${lead} ${type}`,
      fromJsonSchema(schema, document),
    ]);
  return Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { parameters = [], requestBody, responses }]): Member => [
      `${method.toUpperCase()} /api${path}`,
      group([
        ...parameters.map(({ name, required, schema }): Member => [
          `takes ${name}${required ? '' : '?'}`,
          fromJsonSchema(schema, document),
        ]),
        ...bodies('takes', requestBody),
        ...Object.entries(responses).flatMap(([status, body]) =>
          status.startsWith('2') ? bodies(`gives ${status}`, body) : [],
        ),
      ]),
    ]),
  );
}

export async function routeSurface(source: Source, app: Hono): Promise<Shape> {
  async function json(path: string, status = 200, init?: RequestInit): Promise<unknown> {
    const response = await app.request(path, init);
    if (response.status !== status) throw new Error(`${path} answers ${response.status}.`);
    return response.json();
  }
  const refusal = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' };
  const own = app.routes.filter(({ method, path }) => method !== 'ALL' && !path.includes('*'));
  // A later entry tells more of a route, and replaces an earlier one.
  return group([
    ...own.map(({ method, path }): Member => [
      `${method} ${path.replace(/:(\w+)/g, '{$1}')}`,
      leaf(),
    ]),
    ...documented((await json('/api/openapi.json')) as Parameters<typeof documented>[0]),
    ...procedures(source),
    ['GET /healthz', group([['gives', fromValue(await json('/healthz'))]])],
    ['a refusal over REST', fromValue(await json('/api/assess', 400, refusal))],
    ['a refusal over tRPC', fromValue(await json('/trpc/assess', 400, refusal))],
  ]);
}
