// What an element's attributes and width say of how it looks. Its theme is a matter for the styles.

export const viewNames = ["work", "derivation", "graph", "syntax", "environment", "substitution"] as const;

export const appearanceAttributes = [
  "views",
  "readonly",
  "title",
  "hide-answer",
  "data-playground",
  "data-symbols",
];

/** Widths in pixels. Below `STACKED` an element stacks; below `ROOMY`, so does one among a page's text. */
const PHONE = 560;
const STACKED = 760;
const ROOMY = 1000;

export interface Appearance {
  title: string;
  readonly: boolean;
  /** The views that were asked for, in order; absent for all. */
  views?: string[];
  /** Names in `views` that are not those of a view. */
  unknownViews: string[];
  /** It is stacked, and shows one view at a time. */
  narrow: boolean;
  /** It is narrow, yet has room to set things side by side and be lower. */
  compact: boolean;
  /** Errors and a run stand under the editor, and not in the pane of the views. */
  inline: boolean;
  hidesAnswer: boolean;
  /** It is the playground's, which has more beside its tabs. */
  hasTools: boolean;
  showsSymbols: boolean;
}

export function appearanceOf(element: Element, width: number): Appearance {
  const written = new Set(element.getAttribute("views")?.match(/[^\s,]+/g));
  const known = [...written].filter(isView);
  const views = known.length > 0 || written.has("none") ? known : undefined;
  // The site's own pages give the element the whole window.
  const fillsPage = element.hasAttribute("data-page");
  const narrow = views !== undefined || width < (fillsPage ? STACKED : ROOMY);
  return {
    title: element.getAttribute("title") ?? "",
    readonly: element.hasAttribute("readonly"),
    views,
    unknownViews: [...written].filter((name) => name !== "none" && !isView(name)),
    narrow,
    compact: narrow && !fillsPage && width >= PHONE,
    inline: narrow,
    hidesAnswer: element.hasAttribute("hide-answer"),
    hasTools: element.hasAttribute("data-playground"),
    showsSymbols: element.hasAttribute("data-symbols"),
  };
}

/** Those of these views that can say why a subterm has its type, the best first. */
export function treesAmong(views: readonly string[] = viewNames): string[] {
  return ["syntax", "derivation"].filter((tree) => views.includes(tree));
}

function isView(name: string): boolean {
  return viewNames.some((view) => view === name);
}
