/** The work that a sort did. */
export interface Counts {
  /** Entries into the sort, the first one too. */
  calls: number;
  comparisons: number;
  /** Copies of a value. A swap is three. */
  assignments: number;
}

/** Sorts in place, and adds its work to `counts`. */
export type Sort = (values: Int32Array, counts: Counts) => void;
