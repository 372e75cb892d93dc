// A learning platform, as far as an iframe can tell: it resizes the frame, and keeps a score and a state.

import type { Page } from "@playwright/test";

export interface Report {
  score: number;
  state: unknown;
}

/** `state` is what it kept from an earlier visit. */
export function platform(iframe: string, state: unknown = null): string {
  return `<script>
    window.reports = [];
    addEventListener("message", ({ data, source }) => {
      if (data.subject === "lti.frameResize") document.querySelector("iframe").height = data.height;
      if (data.subject === "SPLICE.reportScoreAndState") reports.push(JSON.parse(JSON.stringify(data)));
      if (data.subject === "SPLICE.getState")
        source.postMessage({ subject: "SPLICE.getState.response", message_id: data.message_id, state: reports.at(-1)?.state ?? ${JSON.stringify(state)} }, "*");
    });
  </script>${iframe}`;
}

export function sandboxed(address: string): string {
  return `<iframe title="Types" sandbox="allow-scripts" width="800" height="100" src="${address}"></iframe>`;
}

export function reports(page: Page): Promise<Report[]> {
  return page.evaluate("reports");
}
