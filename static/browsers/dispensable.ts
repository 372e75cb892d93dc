/** Features that an oldest browser lacks, and that the page works without. */
export const DISPENSABLE: RegExp[] = [
  // The polyfill supplies these.
  /popover|^\.closedBy$/i,
  // Used only after a test for them: by element/visibility.ts, and by CodeMirror.
  /^(request|cancel)IdleCallback$|^\.(getComposedRanges|editContext)$|^Intl\.Segmenter$/,
  // Names of CodeMirror's own.
  /^\.(isError|addElement)$/,
  // A touch screen has no use for these.
  /^cursor\b|^resize\b/,
  // Without these, scroll bars, line breaks and page breaks are the browser's usual ones.
  /^scrollbar-|^text-wrap|^overflow-anchor|^break-(before|after): avoid$|^@page$/,
  // The box is aligned to its start instead.
  /^(justify|align|place)-\w+: safe$/,
  // A menu is as wide as its widest choice instead.
  /^field-sizing\b/,
  // Another font follows it.
  /^font-family: math$/,
];
