export { checkStructure } from './check-structure';
export { StructureFault, type LawName } from './fault';
export type { CheckOptions, QueryCheck, Samples } from './options';
