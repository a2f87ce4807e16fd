// The entry of the small bundle that holds `assess` and nothing else.
import { addAssess } from '../commands/assess';
import { programWith } from '../root';
import { run } from '../run';

void run(() => programWith([addAssess]));
