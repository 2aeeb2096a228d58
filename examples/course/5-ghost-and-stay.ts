// Deletes through GHOST until a clean-up is over, and prints how many scores each structure holds.
import { dynamize, type Role } from '@dyn/core';
import { percent, printTable } from './print';
import { AS_IN_THE_PAPERS, scoreOf, sortedScores } from './scores';

const index = dynamize(sortedScores, { ...AS_IN_THE_PAPERS, deletion: 'ghost' });
for (let student = 1; student <= 16; student++) index.set(student, scoreOf(student));
for (let student = 1; student <= 5; student++) index.delete(student);

const rows = [];
for (const student of [6, 7, 8, 9, 17, 10, 18]) {
  const update = index.delete(student) ? 'delete' : 'insert';
  if (update === 'insert') index.set(student, scoreOf(student));
  const { blocks, cleanUp } = index.stats();
  const held = (role: Role, retiring = false) =>
    blocks
      .filter((block) => block.role === role && block.retiring === retiring)
      .reduce((sum, block) => sum + block.size, 0);
  const stay = cleanUp ? `[${percent(cleanUp.progress)}]` : held('stay');
  const old = [held('main', true), held('ghost', true)];
  rows.push([update, ...old, stay, held('main'), held('ghost'), index.query.countBelow(101)]);
}
printTable([['update', 'old MAIN', 'old GHOST', 'STAY', 'MAIN', 'GHOST', 'count'], ...rows]);
