/** The share of its cases that each property tries. The matrix lowers it in its copies of the specs. */
export const SHARE = 1
