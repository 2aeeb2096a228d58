/** The height of a binary tree with that many leaves. */
export function heightFor(leaves: number): number {
  return leaves > 1 ? 32 - Math.clz32(leaves - 1) : 0;
}
