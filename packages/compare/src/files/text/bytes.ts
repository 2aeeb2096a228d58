// A file stays in buffers, outside the heap, so that even a small heap lives to state a limit.

import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import { messageOf, refuseFile, systemProblem } from '../../common/errors';
import { bytesOf, countOf } from '../../common/format';
import { MOST_ITEMS } from '../../common/rows';

/** Just under the longest string that V8 can hold. */
export const MOST_BYTES = 500_000_000;

export function refuseSize(): never {
  refuseFile(
    `it is past the limit of ${bytesOf(MOST_BYTES)} or ${countOf(MOST_ITEMS)} rows. ` +
      'Cut it down to a sample',
  );
}

/** A file's bytes, or for '-' those of standard input. */
export async function readBytes(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (file !== '-') size = (await stat(file)).size;
    if (size <= MOST_BYTES) {
      size = 0;
      // A pipe tells its size only by ending.
      for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
        chunks.push(chunk);
        size += chunk.length;
        if (size > MOST_BYTES) break;
      }
    }
  } catch (error) {
    refuseFile(systemProblem(error));
  }
  return size > MOST_BYTES ? refuseSize() : Buffer.concat(chunks);
}

export function unzipped(bytes: Buffer): Buffer {
  if (bytes.toString('hex', 0, 2) !== '1f8b') return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_BYTES, chunkSize: 1 << 20 });
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') refuseSize();
    refuseFile(`it is a damaged gzip file: ${messageOf(error)}`);
  }
}
