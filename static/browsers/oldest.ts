/** The oldest browsers that are supported, by MDN's names. The build lowers styles for them. */
export const OLDEST = { safari: "16.4", safari_ios: "16.4", chrome: "111", firefox: "121" };
