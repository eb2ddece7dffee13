import type { Variable } from "../scope.ts";

/** The text column by which each selection or loop first looks for its rows. */
export class Searches {
  private readonly columns = new Map<Variable, string>();

  note(row: Variable, column: string): void {
    if (!this.columns.has(row)) this.columns.set(row, column);
  }

  /** By table name, the column that most searches start with. */
  get favourites(): Map<string, string> {
    const votes = new Map<string, number>();
    const favourites = new Map<string, string>();
    this.columns.forEach((column, { type }) => {
      if (type.kind !== "row") return;
      const { name } = type.table;
      const count = (votes.get(`${name}.${column}`) ?? 0) + 1;
      if (count > (votes.get(`${name}.${favourites.get(name)}`) ?? 0)) favourites.set(name, column);
      votes.set(`${name}.${column}`, count);
    });
    return favourites;
  }
}
