// A platform frames one lesson and keeps one score. "Next" leads to other lessons in the same frame, so each
// link tells the next page which exercises that score is of.

/** The exercises whose names start with `prefix`, of which there are `count`. */
export interface Activity {
  prefix: string;
  count: number;
}

/** Gives the activity, if it has more than this page's exercises or others. */
export function carryActivity(): Activity | undefined {
  if (parent === window || !document.querySelector("nav.turns, section.contents")) return undefined;
  const own = ownActivity();
  const activity = carried() ?? own;
  const query = new URLSearchParams({ activity: activity.prefix, of: String(activity.count) });
  const folder = new URL(".", location.href).href;
  for (const link of document.querySelectorAll<HTMLAnchorElement>('a[href]:not([href^="#"])')) {
    const isLesson =
      link.href.startsWith(folder) && /^[^/?#]+\.html(#|$)/.test(link.href.slice(folder.length));
    if (isLesson) link.search = query.toString();
  }
  const isThisLesson = activity.prefix === own.prefix && !document.querySelector("section.contents");
  return isThisLesson ? undefined : activity;
}

function carried(): Activity | undefined {
  const query = new URLSearchParams(location.search);
  const [prefix, count] = [query.get("activity"), Number(query.get("of"))];
  return prefix !== null && count >= 0 ? { prefix, count } : undefined;
}

/** A lesson's exercises; or for the front page, the whole course's. */
function ownActivity(): Activity {
  const here = [...document.querySelectorAll("type-exercise")].map(
    (each) => each.getAttribute("progress") ?? "",
  );
  const listed = [...document.querySelectorAll<HTMLElement>("[data-progress]")].flatMap(({ dataset }) =>
    (dataset.exercises?.split(" ") ?? []).map((id) => `${dataset.progress}/${id}`),
  );
  const names = [...here, ...listed];
  const parts = (names[0] ?? "").split("/").slice(0, listed.length > 0 ? 1 : -1);
  return { prefix: `${parts.join("/")}/`, count: names.length };
}
