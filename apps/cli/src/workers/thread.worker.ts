// Every worker thread of the server starts here, since the plugin loader is the command's.
import { serveThread } from '@wakeline/api/thread';
import { loadRegistry } from '../input/plugins';

await serveThread(loadRegistry);
