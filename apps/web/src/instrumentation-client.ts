// Next runs this file before any other code of the pages.
import { config } from 'zod/v4/core';
import { holdRequestsWhileLapsed } from './api/session';

// Otherwise zod tries `new Function`, which the content security policy reports as a violation.
config({ jitless: true });
holdRequestsWhileLapsed();
