import { describeValue } from '@dyn/core';
import { DATE_ORDERS, otherMark, type Doubt, type Mark, type Value } from '../cells/value';
import { clearlyBest, type DateOrder, type Flags } from '../common/choice';

/** Decides from all cells what 1,234 or 1/2/2024 means. */
export class Conventions {
  /** The first cell that raised each doubt, and the first that ruled out each order. */
  private readonly first = new Map<Doubt | DateOrder, string>();
  private readonly decimal = new Set<Mark>();
  private readonly grouping = new Set<Mark>();
  /** The columns with a cell such as 980, and those with one such as 1.250. */
  private readonly whole = new Set<number>();
  private readonly padded = new Set<number>();
  private hasDashes = false;

  /**
   * @param usual The mark that is decimal when no cell says otherwise, or 'either' if the numbers
   * cannot reach a thousand.
   */
  constructor(
    private readonly stated: Flags,
    private readonly usual: Mark | 'either',
  ) {}

  /** Why a cell cannot be what the user said that the file holds. */
  objection({ kind, answers }: Value): string | undefined {
    const { dates } = this.stated;
    const isRuledOut = dates && kind && Number.isNaN(answers?.[DATE_ORDERS.indexOf(dates)]);
    return isRuledOut ? `not a ${dates} date` : undefined;
  }

  note(read: Value, cell: unknown, column: number, line: number): void {
    const { value, kind, decimal, grouping, doubt, answers } = read;
    if (typeof cell !== 'string') return;
    if (grouping) this.grouping.add(grouping);
    if (decimal) this.decimal.add(decimal);
    else if (!doubt && value !== 0) this.whole.add(column);
    else if (doubt && cell.endsWith('0')) this.padded.add(column);
    if (doubt) this.remember(doubt, cell, line);
    if (!kind || !answers) return;
    this.hasDashes ||= cell[2] === '-';
    answers.forEach(
      (answer, i) => Number.isNaN(answer) && this.remember(DATE_ORDERS[i], cell, line),
    );
  }

  private remember(sign: Doubt | DateOrder, cell: string, line: number): void {
    if (!this.first.has(sign)) this.first.set(sign, `${describeValue(cell)} on line ${line}`);
  }

  /** Which of a doubtful cell's answers holds, and how many it has. Ask once all cells are noted. */
  settle(doubt: Doubt): [answer: number, count: number] {
    if (doubt === 'date') return [DATE_ORDERS.indexOf(this.dateOrder()), DATE_ORDERS.length];
    return [this.isDecimal(doubt) ? 0 : 1, 2];
  }

  private dateOrder(): DateOrder {
    if (this.stated.dates) return this.stated.dates;
    const candidates = DATE_ORDERS.map((dates) => {
      const fits = !this.first.has(dates);
      // A year of two digits comes first mostly between dashes, as in ISO dates.
      const isUsual = dates !== 'year-first' || (fits && this.hasDashes);
      return { flags: { dates }, merits: [fits, isUsual] };
    });
    const [notDay, notMonth] = DATE_ORDERS.map((order) => this.first.get(order));
    const conflict =
      notDay && notMonth ? `, since ${notMonth} is day-first and ${notDay} is month-first` : '';
    const problem = `${this.first.get('date')} has day and month in unknown order${conflict}`;
    return clearlyBest(candidates, problem).flags.dates;
  }

  private isDecimal(mark: Mark): boolean {
    const nameOf = (decimal: Mark) => (decimal === '.' ? 'point' : 'comma');
    if (this.stated.decimal) return this.stated.decimal === nameOf(mark);
    if (this.usual === 'either') return true;
    const other = otherMark(mark);
    const [isDecimal, isGrouping] = [this.decimal.has(mark), this.grouping.has(mark)];
    // Whoever pads decimals with zeros, as in 1.250, would also write 980.000.
    const isUneven = [...this.padded].some((column) => this.whole.has(column));
    const isContested = isDecimal || isUneven || this.decimal.has(other) || this.first.has(other);
    const isImplied = !isGrouping && this.grouping.has(other);
    const asDecimal = [isDecimal, isImplied, mark === this.usual && !isContested];
    const candidates = (['.', ','] as const).map((decimal) => ({
      flags: { decimal: nameOf(decimal) } as const,
      merits: decimal === mark ? asDecimal : [isGrouping, false, false],
    }));
    const problem = `in ${this.first.get(mark)}, "${mark}" may mark decimals or thousands`;
    return clearlyBest(candidates, problem).flags.decimal === nameOf(mark);
  }
}
