// A file stays in buffers, outside the heap, so that even a small heap lives to state a limit.

import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import { refuse } from '../common/choice';
import { MOST_BYTES, refuseSize } from '../common/limits';

/** A file's bytes, or for '-' those of standard input. */
export async function readBytes(file: string): Promise<Buffer> {
  if (file !== '-' && (await stat(file)).size > MOST_BYTES) refuseSize();
  const chunks: Buffer[] = [];
  let size = 0;
  // A pipe tells its size only by ending.
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MOST_BYTES) refuseSize();
  }
  return Buffer.concat(chunks);
}

export function unzipped(bytes: Buffer): Buffer {
  if (bytes.toString('hex', 0, 2) !== '1f8b') return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_BYTES, chunkSize: 1 << 20 });
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') refuseSize();
    refuse(`it is a damaged gzip file: ${(error as Error).message}`);
  }
}
