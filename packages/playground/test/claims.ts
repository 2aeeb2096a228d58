// Every clause that a sentence may hold, and what must then be on the screen. A check reads the
// frames before and after the update, as a visitor does, and never the events behind the sentence.

const sum = (blocks, of) => blocks.reduce((total, block) => total + of(block), 0);
const missingFrom = (others) => (part) => !others.some(({ id }) => id === part.id);
const inBag = ({ blocks }, bag) =>
  blocks.filter((block) => block.role === 'main' && !block.retiring && block.bag === bag);
const holder = ({ blocks }, item) =>
  blocks.find(({ role, contents }) => role !== 'ghost' && contents.items.includes(item));

/** What came and what went between two frames of bags. */
export function changesIn(before, after) {
  return {
    made: after.blocks.filter(missingFrom(before.blocks)),
    gone: before.blocks.filter(missingFrom(after.blocks)),
    begun: after.stats.jobs.filter(missingFrom(before.stats.jobs)),
  };
}

/** The highest block that a merge has just put into use. */
const paidOff = ({ before, made }) =>
  made
    .filter((block) => before.stats.jobs.some(({ id }) => id === block.id))
    .sort((a, b) => b.bag - a.bag)[0];

const waits = (after, block) =>
  inBag(after, block.bag)
    .filter(({ id }) => !after.stats.jobs.some(({ sources }) => sources.includes(id)))
    .every(({ id }) => id === block.id);

const found = ({ gone }, bags) => String(gone.map(({ bag }) => bag).reverse()) === String(bags);
const upTo = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const hasOld = ({ blocks }) => blocks.some(({ retiring }) => retiring);
const allRetire = ({ after }) => after.blocks.every(({ retiring }) => retiring);
const stayIsNew = ({ made }) => made.some(({ role }) => role === 'stay');

/** `#` stands for a number, which the check receives. */
export const OF_BAGS = {
  'left nothing, so every block was discarded': ({ after }) => after.blocks.length === 0,
  'built nothing, so the next query made a block of #': ({ before, after }, size) =>
    before.blocks.length === 0 && after.blocks[0].size === size,
  'put the only block out of date, so the next query rebuilt it from # points': (step, size) =>
    step.gone.length === 1 && step.after.blocks.length === 1 && step.made[0].size === size,

  'made # spent slots for # live points': ({ after, deletions }, spent, live) =>
    spent === deletions && live === after.size && spent >= live,
  'so STAY was built from the # survivors at once': (step, size) =>
    stayIsNew(step) && step.after.blocks.length === 1 && step.made[0].size === size,
  'so a clean-up began': (step) => !hasOld(step.before) && allRetire(step),
  'ended a clean-up and': (step) => hasOld(step.before) && stayIsNew(step),
  'so the next began': allRetire,
  'the old blocks, with # dumm(?:y|ies),': ({ after }, dummies) =>
    sum(after.blocks, (block) => block.dummies) === dummies,
  'the old blocks, with # ghosts,': ({ after }, ghosts) =>
    sum(after.blocks, ({ role, size }) => (role === 'ghost' ? size : 0)) === ghosts,
  'answer until STAY is built from the # survivors': ({ after }, size) =>
    after.stats.cleanUp.size === size,
  'answer until a new STAY is built': ({ after }) => after.stats.cleanUp.progress === 0,
  'paid the last instalment of the clean-up, so STAY replaced the old blocks': (step) =>
    hasOld(step.before) && stayIsNew(step) && !hasOld(step.after),
  'STAY holds # of the # survivors, as the rest were deleted before it read them': (
    { before, made, deleted },
    size,
    survivors,
  ) => {
    const stay = made.find(({ role }) => role === 'stay');
    const old = before.blocks.filter(({ retiring, role }) => retiring && role !== 'ghost');
    const rest = old
      .flatMap(({ contents }) => contents.items)
      .filter((item) => !stay.contents.items.includes(item));
    return (
      stay.size === size &&
      before.stats.cleanUp.size === survivors &&
      rest.every(({ key }) => deleted.has(key))
    );
  },
  'it also paid toward STAY, now #% done': ({ before, after }, percent) =>
    after.stats.cleanUp.progress > before.stats.cleanUp.progress &&
    Math.round(100 * after.stats.cleanUp.progress) === percent,

  'and no more, because bag 0 was empty': ({ before, made }) =>
    inBag(before, 0).length === 0 && made.length === 1,
  'found bags # to # taken': (step, first, last) => found(step, upTo(first, last)),
  'found bags? #(?:, #)?(?:, #)?(?:, #)?(?:, #)?(?:, #)?(?:, #)?(?: and #)? taken': (
    step,
    ...bags
  ) => found(step, bags),
  'so it carried like a binary counter and built a block of # in one go': (step, size) =>
    step.made[0].size === size &&
    size === 2 ** step.made[0].bag &&
    found(step, upTo(0, step.made[0].bag - 1)),
  'but deletions had left room, so it built a block of # in one go for bag #': (step, size, bag) =>
    step.made[0].size === size &&
    step.made[0].bag === bag &&
    size <= sum(step.gone, (block) => 2 ** block.bag),

  'paid off a block of #': (step, size) => size > 0 && paidOff(step).size === size,
  'ended a merge whose points had all been deleted: an empty block': (step) =>
    paidOff(step).size === 0,
  '(?:which )?replaced its two sources': (step) =>
    step.gone.filter(({ bag }) => bag === paidOff(step).bag - 1).length === 2,
  'and now waits in bag # for a partner': (step, bag) =>
    paidOff(step).bag === bag && waits(step.after, paidOff(step)),
  '(?:and )?made a pair in bag #, so a merge began that may take # insertions': (
    { after, begun },
    bag,
    insertions,
  ) =>
    insertions === 2 ** (bag + 1) &&
    begun.some(({ sources }) => String(sources) === String(inBag(after, bag).map(({ id }) => id))),
  'made a block of 1': ({ after, item }) => holder(after, item).size === 1,
  'which waits in bag 0 for a partner': ({ after }) => inBag(after, 0).length === 1,
  'and paid an instalment on # merges, so that no later insertion has to pay in full': (
    { before, after },
    merges,
  ) =>
    after.stats.jobs.filter(
      ({ id, role, progress }) =>
        role === 'main' && progress > before.stats.jobs.find((job) => job.id === id).progress,
    ).length === merges,

  'inserted it into GHOST and left its block alone, since a count can subtract it': (step) =>
    holder(step.after, step.item).id === holder(step.before, step.item).id &&
    step.made.some(({ role, contents }) => role === 'ghost' && contents.items.includes(step.item)),
  'emptied its block, which keeps its place': ({ before, made, item }) =>
    holder(before, item).size === 1 &&
    made[0].size === 0 &&
    made[0].bag === holder(before, item).bag,
  'rebuilt its block from the other #, since this strategy hides nothing': (step, size) =>
    holder(step.before, step.item).size === size + 1 && step.made[0].size === size,
  'left a dummy in its block of #': ({ before, after, item }, size) =>
    holder(after, item).size === size &&
    holder(after, item).dummies === holder(before, item).dummies + 1,
  'and the merge that reads that block will leave it out or hide it too': ({ after, item }) =>
    after.stats.jobs.some(({ sources }) => sources.includes(holder(after, item).id)),
  'since hiding it is far cheaper than a rebuild': ({ gone, made }) =>
    gone.length + made.length === 0,
};

/** The size of each cell's largest side, for `cells()` of a tree. */
function withHeaviest(cells) {
  const path = [];
  return cells.map(({ depth, size }) => {
    if (depth > 0) path[depth - 1].heaviest = Math.max(path[depth - 1].heaviest, size);
    return (path[depth] = { depth, size, heaviest: 0 });
  });
}

/** Whether a cell at that depth was one update away from having more than `most` on a side. */
const tipped = ({ cellsBefore, growth }, depth, most, size) =>
  withHeaviest(cellsBefore).some(
    (cell) =>
      cell.depth === depth &&
      cell.size + growth === size &&
      cell.heaviest + Math.max(growth, 0) > most,
  );

export const OF_A_TREE = {
  'left the tree empty': ({ after }) => after.size === 0,
  'left a tree of one leaf': ({ cells }) => cells.length === 1,
  'changed only its own path, because no cell on it has tipped': ({ before, after }) =>
    after.rebuilds === before.rebuilds,
  'δ lets the root have up to # of its # points on one side': ({ cells }, most, size) =>
    cells[0].size === size && withHeaviest(cells)[0].heaviest <= most,
  'left the root with more than # of its # points on one side': (step, most, size) =>
    tipped(step, 0, most, size),
  'left a cell at depth # with more than # of its # points on one side': tipped,
  'so that subtree was rebuilt': ({ after }) => after.rebuilt.length > 0,
};

const patterns = new Map(
  Object.keys({ ...OF_BAGS, ...OF_A_TREE }).map((clause) => {
    const source = clause
      .replaceAll('#', '(\\d+(?:,\\d{3})*)')
      .replace(/\bpoints\b/g, '(?:point|interval)s?')
      .replace(/\b(slot|survivor|ghost|merge)s\b/g, '$1s?');
    return [clause, new RegExp(`^[,;:]? ${source}(?=[ ,;:.])`)];
  }),
);

/** The first part of a sentence's predicate that is false, or that no claim covers. */
export function untruthIn(predicate, claims, step, used = new Set()) {
  if (predicate === '.') return undefined;
  for (const [clause, holds] of Object.entries(claims)) {
    const match = patterns.get(clause).exec(predicate);
    if (!match) continue;
    used.add(clause);
    const numbers = match
      .slice(1)
      .flatMap((text) => (text ? Number(text.replaceAll(',', '')) : []));
    if (!holds(step, ...numbers)) return match[0];
    return untruthIn(predicate.slice(match[0].length), claims, step, used);
  }
  return predicate;
}
