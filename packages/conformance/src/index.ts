export * from './configurations';
export * from './helpers';
export * from './map-behaviour';
export * from './model';
export * from './point-scans';
export * from './point-suite';
export * from './update-work';
