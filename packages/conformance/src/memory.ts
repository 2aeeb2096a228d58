import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

export function collectGarbage() {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  // The flag holds for the whole process, and `compare` collects often wherever it finds `gc`.
  setFlagsFromString('--no-expose-gc');
  // The second collection frees the buffers that the first found dead.
  collect();
  collect();
}
