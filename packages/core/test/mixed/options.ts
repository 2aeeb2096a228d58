/** Any options that a structure allows, and whether it gets a `buildAsync`. */
export function drawOptions(structure, pick) {
  const isAsync = pick(false, false, true);
  const method = pick('worst-case', 'worst-case', 'logarithmic', 'full-rebuild');
  const needsCap = method === 'worst-case' && !structure.buildSteps && !isAsync;
  const canSubtract = Object.values(structure.queries).some((query) => query.subtract);
  const deletions = [structure.deleteAsDummy && 'dummy', canSubtract && 'ghost'].filter(Boolean);
  const options = {
    method,
    deletion: pick('rebuild', ...deletions, ...deletions),
    bufferSize: pick(1, 3, 8, 8, 16),
    pace: pick(undefined, undefined, 1, 2),
    maxBlockSize: needsCap ? pick(24, 100) : pick(undefined, undefined, undefined, 24, 100),
    asyncAbove: isAsync ? pick(16, 40) : undefined,
    tradeOff: { favor: pick('queries', 'updates'), base: pick(2, 2, 3, 4) },
  };
  return { options, isAsync };
}
