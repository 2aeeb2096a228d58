import { describeValue } from '@dyn/core';
import { refuseFile } from '../common/errors';
import { otherMark, type Mark, type Reading } from './cells';

/** Decides whether a cell such as 1,234 has three decimals or is above a thousand. */
export class Marks {
  private readonly decimal = new Set<Mark>();
  private readonly grouping = new Set<Mark>();
  private readonly firstDoubt = new Map<Mark, string>();

  /**
   * @param stated The decimal mark that the user gave.
   * @param usual The marks that are taken as decimal when no cell says otherwise.
   */
  constructor(
    private readonly stated: Mark | undefined,
    private readonly usual: readonly Mark[],
  ) {}

  note({ decimal, grouping, doubtful }: Reading, cell: unknown, line: number): void {
    if (decimal) this.decimal.add(decimal);
    if (grouping) this.grouping.add(grouping);
    if (doubtful && !this.firstDoubt.has(doubtful)) {
      this.firstDoubt.set(doubtful, `${describeValue(cell)} on line ${line}`);
    }
  }

  /** Whether the mark of the doubtful cells groups thousands. Ask once all cells are noted. */
  groups(mark: Mark): boolean {
    if (this.stated) return this.stated !== mark;
    const other = otherMark(mark);
    const [isDecimal, isGrouping] = [this.decimal.has(mark), this.grouping.has(mark)];
    if (isDecimal !== isGrouping) return isGrouping;
    const isContested = isDecimal || this.decimal.has(other) || this.grouping.has(other);
    const isUsual = this.usual.includes(mark) && !(mark === ',' && this.firstDoubt.has(other));
    if (isUsual && !isContested) return false;
    if (!isDecimal && this.grouping.has(other)) return false;
    refuseFile(
      `in ${this.firstDoubt.get(mark)}, "${mark}" may mark decimals or thousands. ` +
        'Say which mark is decimal, with --decimal point or --decimal comma',
    );
  }
}
