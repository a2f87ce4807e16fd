import type { OpenAPIObject } from 'trpc-to-openapi';
import { createDocument, type ZodOpenApiPathItemObject } from 'zod-openapi';
import { TYPES } from './downloads';
import type { Download } from './files';
import { DOWNLOAD_SCHEMAS } from './requests';

type Name = keyof typeof DOWNLOAD_SCHEMAS;

function route(
  name: Name,
  summary: string,
  extensions: Download['extension'][],
): Record<string, ZodOpenApiPathItemObject> {
  const file = { schema: { type: 'string', format: 'binary' } } as const;
  const content = Object.fromEntries(extensions.map((extension) => [TYPES[extension], file]));
  const post = {
    operationId: `fleet-download-${name}`,
    summary,
    tags: ['Fleet'],
    requestBody: { content: { 'application/json': { schema: DOWNLOAD_SCHEMAS[name] } } },
    responses: {
      200: { description: 'The file.', content },
      400: { description: 'The request is refused, with its problems.' },
    },
  };
  return { [`/fleet/${name}/download`]: { post } };
}

/** Adds the downloads, which tRPC does not know of. */
export function withDownloads(document: OpenAPIObject): OpenAPIObject {
  const { paths, components } = createDocument({
    openapi: '3.1.0',
    info: document.info,
    paths: {
      ...route('table', 'Every row of a view of the fleet', ['csv', 'xlsx', 'json', 'html']),
      ...route('report', 'The report of one ship of the fleet', ['html']),
      ...route('diff', 'Every ship of the fleet that a rule change affects', ['csv', 'html']),
      ...route('inputs', 'The fleet’s ships, as files that import again', ['json', 'zip']),
    },
  });
  const schemas = { ...components?.schemas, ...document.components?.schemas };
  return {
    ...document,
    paths: { ...document.paths, ...paths },
    components: { ...document.components, schemas },
  };
}
