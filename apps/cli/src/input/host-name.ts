import { quote } from '@wakeline/core';
import { z } from 'zod';

/** A host's name as a browser sends it. An address that was pasted whole gives its host. */
export const hostNameSchema = z.string().transform((text, context) => {
  const url = URL.parse(text.includes('://') ? text : `http://${text}`);
  if (url?.pathname === '/' && /^([\w.-]+|\[.+\])$/.test(url.hostname)) {
    return url.hostname.replace(/\.$/, '');
  }
  context.addIssue(`${quote(text)} must be one name with no path, such as wakeline.example.com.`);
  return z.NEVER;
});
