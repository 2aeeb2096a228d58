// Asks two parts of a set separately, and compares their answers with the answer over the whole.
import { printTable } from './print';
import { countBelow } from './scores';

const ascending = (scores: number[]) => scores.toSorted((a, b) => a - b);

const questions: Record<string, (sorted: number[]) => number> = {
  'below 60': (sorted) => countBelow(sorted, 60),
  highest: (sorted) => sorted[sorted.length - 1],
  median: (sorted) => sorted[sorted.length >> 1],
};

const rows = [['question', 'part A', 'part B', 'answer A', 'answer B', 'answer over both']];
const pairs = [
  ['below 60', [20, 30, 70], [40, 80, 90]],
  ['highest', [20, 30, 70], [40, 80, 90]],
  ['median', [20, 30, 70], [40, 80, 90]],
  ['median', [20, 30, 35], [40, 80, 90]],
] satisfies [string, number[], number[]][];

for (const [name, a, b] of pairs) {
  const answers = [a, b, ascending([...a, ...b])].map(questions[name]);
  rows.push([name, a.join(' '), b.join(' '), ...answers.map(String)]);
}
printTable(rows);
