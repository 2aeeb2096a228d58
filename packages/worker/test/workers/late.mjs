// Gets ready first, as a module with WebAssembly does.
import { serveBuilds } from '@dyn/worker';

await new Promise((resolve) => setTimeout(resolve, 50));
serveBuilds(async (input) => input.length);
