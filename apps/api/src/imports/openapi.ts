import { tableChoicesSchema } from '@wakeline/files';
import type { OpenAPIObject } from 'trpc-to-openapi';
import { z } from 'zod';
import { importKindSchema } from './job';
import { LARGEST_UPLOAD_MB, MOST_AT_ONCE, MOST_FILES } from './limits';

/** Adds the upload, which tRPC does not know of. */
export function withUpload(document: OpenAPIObject): object {
  const { $schema, ...choices } = z.toJSONSchema(tableChoicesSchema);
  const file = { type: 'string', format: 'binary' };
  const form = {
    type: 'object',
    required: ['files'],
    properties: {
      files: { type: 'array', items: file, minItems: 1, maxItems: MOST_FILES },
      choices,
    },
  };
  const post = {
    operationId: 'imports-start',
    summary: 'Start an import of ships and activity, or of MRV workbooks',
    tags: ['Imports'],
    parameters: [
      {
        in: 'query',
        name: 'kind',
        schema: { type: 'string', enum: importKindSchema.options, default: 'fleet' },
      },
    ],
    requestBody: {
      required: true,
      content: {
        'multipart/form-data': {
          schema: form,
          encoding: { choices: { contentType: 'application/json' } },
        },
      },
    },
    responses: {
      202: {
        description: 'The import is running. Ask for it by its id until its state is another.',
        content: { 'application/json': { schema: { $ref: '#/components/schemas/Import' } } },
      },
      400: { description: 'The form is malformed, or a file is over the limit of its kind.' },
      403: { description: 'The request comes from a page of another site.' },
      413: { description: `The files are over ${LARGEST_UPLOAD_MB} MB in all.` },
      429: { description: `${MOST_AT_ONCE} imports are running in this process.` },
    },
  };
  const { paths } = document;
  return { ...document, paths: { ...paths, '/imports': { ...paths?.['/imports'], post } } };
}
