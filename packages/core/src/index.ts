export { dynamize, type IndexOf, type IndexQueries } from './public/dynamize';
export { loadAsync, type LoadOptions } from './transfer/load-async';
export { subscribe, type Change } from './views/subscribe';
export { viewOf, type View } from './views/view';
export { DynError, type DynErrorCode } from './errors';
export type { Key } from './contract/keys';
export type { BlockStats, DynEvent, JobStats, Role, Stats } from './contract/reports';
export type { DeletionName, MethodName } from './contract/reports';
export type { DynamizeOptions, TradeOff } from './contract/settings';
export type { RefreshOptions } from './public/updates';
export type { DynamicIndex } from './public/dynamic-index';

// The contract and its fast paths.
export { arraysOf, type ArraySource } from './contract/arrays';
export type { Layout, RecordRules, SavedArray } from './contract/layout';
export { defineStructure } from './contract/define';
export { definePacked, packedDefinitionOf, type PackedRecord } from './contract/packed';
export type { Rows } from './contract/packed-definition';
export type { Search } from './contract/query';
export { defineSearch, searchOf, type CountingQuery } from './contract/search';
export { inSteps, runSteps, type Steps } from './contract/steps';
export type { MergePart } from './contract/construction';
export type { Pairs, TreePairs } from './contract/pairs';
export type { Queries, Query } from './contract/query';
export type { StaticStructure } from './contract/structure';

// For structures, and for indexes that balance themselves.
export { OWN_PORT, type Part, type Port } from './contract/port';
export { portOf } from './transfer/port';
export { KeyDirectory } from './storage/directory/key-directory';
export { checkKey } from './contract/keys';
export { describeValue, refusedItem } from './errors';
export { forEachEntry } from './store/entries';
export { MapLike, type IteratorOver } from './public/map-like';
export { checkOptions, oneOf, optional, positiveInteger, rule } from './contract/option-rules';
export type { OptionRule, OptionRules } from './contract/option-rules';
export { PagedArray } from './storage/paged-array';

// For wrapping a library.
export * from './helpers';
