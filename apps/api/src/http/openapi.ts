import { generateOpenApiDocument, type OpenAPIObject } from 'trpc-to-openapi';
import { withDownloads } from '../fleet/openapi';
import { withUpload } from '../imports/openapi';
import type { AppRouter } from '../routers/app';

const ACCESS_TOKEN = {
  type: 'http',
  scheme: 'bearer',
  description: 'The server’s WAKELINE_TOKEN. A server that has none asks for none.',
} as const;

/** The description of every REST route. */
export function describeApi(router: AppRouter, version: string, hasToken: boolean): OpenAPIObject {
  const ofRouters = generateOpenApiDocument(router, {
    title: 'Wakeline',
    version,
    baseUrl: '/api',
    securitySchemes: { accessToken: ACCESS_TOKEN },
  });
  const document = withUpload(withDownloads(ofRouters)) as OpenAPIObject;
  // Stated once for all, so that it holds for the routes outside the routers too.
  for (const route of Object.values(document.paths ?? {})) {
    for (const operation of [route.get, route.post, route.put, route.patch, route.delete]) {
      delete operation?.security;
    }
  }
  // An empty requirement makes the others optional.
  return { ...document, security: [{ accessToken: [] }, ...(hasToken ? [] : [{}])] };
}
