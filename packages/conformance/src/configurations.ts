/**
 * Every method with every deletion strategy that a structure allows, as `[label, options]`.
 * Buffers are small and the pace slow, so that deletions land during builds and clean-ups.
 */
export function everyConfiguration(structure) {
  const deletions = ['rebuild'];
  if (structure.deleteAsDummy) deletions.push('dummy');
  if (Object.values(structure.queries).some((query) => query.subtract)) deletions.push('ghost');

  const cap = structure.buildSteps ? {} : { maxBlockSize: 32 };
  const arrangements = [
    { method: 'worst-case', bufferSize: 1, pace: 1, ...cap },
    { method: 'worst-case', bufferSize: 3, pace: 2, maxBlockSize: 16 },
    { method: 'logarithmic', bufferSize: 2 },
    { method: 'full-rebuild', bufferSize: 4 },
  ];
  const all = arrangements.flatMap((options) =>
    deletions.map((deletion) => ({ ...options, deletion })),
  );
  return [{}, ...all].map((options) => [JSON.stringify(options), options]);
}
