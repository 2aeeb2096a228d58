/**
 * Every method with every deletion strategy that a structure allows, as `[label, options]`.
 * Buffers are small, so that deletions land during builds and clean-ups. With a `pace`, each job
 * keeps its own deadline, as in the paper; without one, all share the default budget.
 */
export function everyConfiguration(structure) {
  const deletions = ['rebuild'];
  if (structure.deleteAsDummy) deletions.push('dummy');
  if (Object.values(structure.queries).some((query) => query.subtract)) deletions.push('ghost');

  const cap = structure.buildSteps ? {} : { maxBlockSize: 32 };
  const arrangements = [
    { method: 'worst-case', bufferSize: 1, pace: 1, ...cap },
    { method: 'worst-case', bufferSize: 3, pace: 2, maxBlockSize: 16 },
    { method: 'worst-case', bufferSize: 2, ...cap },
    { method: 'logarithmic', bufferSize: 2 },
    { method: 'full-rebuild', bufferSize: 4 },
  ];
  const all = arrangements.flatMap((options) =>
    deletions.map((deletion) => ({ ...options, deletion })),
  );
  // The bundled structures' default scheme, with a buffer that short tests fill.
  const scaledDown = { bufferSize: 4, tradeOff: { favor: 'queries', base: 4 } };
  return [{}, scaledDown, ...all].map((options) => [JSON.stringify(options), options]);
}
