import { createRequire } from 'node:module';

/** An address in the WebAssembly heap. */
type Pointer = number;

/** What the examples use of geos-wasm, whose own declarations do not compile. */
export interface Geos {
  Module: {
    HEAPU8: Uint8Array;
    addFunction(callback: (item: Pointer) => void, signature: string): Pointer;
  };
  GEOSGeom_createRectangle(minX: number, minY: number, maxX: number, maxY: number): Pointer;
  GEOSGeom_destroy(geometry: Pointer): void;
  GEOSSTRtree_create(nodeCapacity: number): Pointer;
  GEOSSTRtree_insert(tree: Pointer, geometry: Pointer, item: Pointer): void;
  GEOSSTRtree_build(tree: Pointer): void;
  GEOSSTRtree_query(tree: Pointer, geometry: Pointer, callback: Pointer, data: Pointer): void;
  GEOSSTRtree_destroy(tree: Pointer): void;
}

/** GEOS, compiled to WebAssembly. It is under the LGPL, and only these examples use it. */
export const loadGeos: () => Promise<Geos> = createRequire(__filename)('geos-wasm').default;
