/** How to read a graph file. */
export interface ReadOptions {
  /** The file's name. Its ending helps to tell the format. */
  fileName?: string;
  /** The format, where detection is not wanted. */
  inputFormat?: string;
  /** The column of a table that has each edge's first end: a name from its header, or a number from 1. */
  source?: string;
  /** The column that has each edge's second end. */
  target?: string;
  /** The attribute or column that has the weights. By default it is the one named `weight`, in any case. */
  weight?: string;
  /** Ignore weights, unread. */
  unweighted?: boolean;
}
