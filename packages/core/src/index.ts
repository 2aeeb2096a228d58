export { dynamize, type IndexOf, type IndexQueries } from './dynamize';
export { DynError, type DynErrorCode } from './errors';
export type { Key } from './directory/keys';
export type { DynamicIndex } from './facade/dynamic-index';
export type { DynEvent } from './facade/events';
export type { DeletionName, DynamizeOptions, MethodName, TradeOff } from './facade/options';
export type { BlockStats, JobStats, Role, Stats } from './facade/stats';

// The contract and its fast paths.
export { arraysOf, type ArraySource } from './contract/arrays';
export type { Layout, SavedArray } from './contract/layout';
export { defineStructure } from './contract/define';
export { definePacked, packedDefinitionOf, type PackedRecord, type Rows } from './contract/packed';
export { defineSearch, searchOf, type CountingQuery, type Search } from './contract/search';
export { inSteps, runSteps, type Steps } from './contract/steps';
export type { MergePart, Queries, Query, StaticStructure } from './contract/structure';

// For structures, and for indexes that balance themselves.
export { OWN_PORT, type Part, type Port } from './contract/port';
export { KeyDirectory } from './directory/key-directory';
export { checkKey } from './directory/keys';
export { describeValue, refusedItem } from './errors';
export { forEachEntry } from './facade/entries';
export { MapLike, type IteratorOver } from './facade/map-like';
export { checkOptions, oneOf, optional, positiveInteger, rule } from './facade/option-rules';
export type { OptionRule, OptionRules } from './facade/option-rules';
export { PagedArray } from './storage/paged-array';

// For wrapping a library.
export * from './helpers';
