/** A linear system whose rows reach at most `reach` columns either side of the diagonal. Work and memory are linear. */
export class BandedSystem {
  private readonly size: number;
  private readonly reach: number;
  private readonly cells: Float64Array;
  private readonly right: Float64Array;

  constructor(size: number, reach: number) {
    this.size = size;
    this.reach = reach;
    // Swapping rows widens the band above the diagonal by `reach`.
    this.cells = new Float64Array(size * (3 * reach + 1));
    this.right = new Float64Array(size);
  }

  private place(row: number, column: number): number {
    return row * 3 * this.reach + column + this.reach;
  }

  private at(row: number, column: number): number {
    return this.cells[this.place(row, column)] as number;
  }

  add(row: number, column: number, value: number): void {
    this.cells[this.place(row, column)] = this.at(row, column) + value;
  }

  addRight(row: number, value: number): void {
    this.right[row] = (this.right[row] as number) + value;
  }

  private swap(one: number, other: number, lastColumn: number): void {
    const { cells, right } = this;
    for (let column = one; column <= lastColumn; column++) {
      const kept = this.at(one, column);
      cells[this.place(one, column)] = this.at(other, column);
      cells[this.place(other, column)] = kept;
    }
    [right[one], right[other]] = [right[other] as number, right[one] as number];
  }

  /** Gaussian elimination with partial pivoting. It uses the system up. */
  solve(): Float64Array {
    const { size, reach, right } = this;
    const lastColumn = (row: number) => Math.min(size - 1, row + 2 * reach);
    for (let step = 0; step < size; step++) {
      const lastRow = Math.min(size - 1, step + reach);
      let pivot = step;
      for (let row = step + 1; row <= lastRow; row++) {
        if (Math.abs(this.at(row, step)) > Math.abs(this.at(pivot, step))) pivot = row;
      }
      if (pivot !== step) this.swap(step, pivot, lastColumn(step));
      for (let row = step + 1; row <= lastRow; row++) {
        const factor = this.at(row, step) / this.at(step, step);
        if (factor === 0) continue;
        for (let column = step; column <= lastColumn(step); column++)
          this.add(row, column, -factor * this.at(step, column));
        this.addRight(row, -factor * (right[step] as number));
      }
    }
    for (let row = size - 1; row >= 0; row--) {
      for (let column = row + 1; column <= lastColumn(row); column++)
        this.addRight(row, -this.at(row, column) * (right[column] as number));
      right[row] = (right[row] as number) / this.at(row, row);
    }
    return right;
  }
}
