// A newcomer's first minutes.

import { test } from "./browser";

const [CONTROL, ENTER, RIGHT] = ["\ue009", "\ue007", "\ue014"];

test("step, draw, make a mistake, mend it, come back to it, and solve an exercise", async ({
  tab,
  origin,
}) => {
  const typeOver = async (source: string) => {
    await tab.click("type-walk >>> .cm-content");
    await tab.type("a", CONTROL);
    await tab.type(source);
  };
  await tab.goto(`${origin}/#code=fun(x)%20succ(x)%20end`);
  await tab.expect("type-walk >>> .type").toBe("Int → Int");
  await tab.expect("body > [role=alert]").toBe("");
  await tab.type(RIGHT);
  await tab.expect("type-walk >>> .counter").toMatch(/^1 \//);
  await tab.click("type-walk >>> #tab-derivation");
  await tab.expect("type-walk", "found.getAttribute('view')").toBe("derivation");
  await typeOver("6 - true");
  await tab.expect("type-walk >>> .problem").toContain("bool");
  await tab
    .expect("type-walk >>> .cm-content .blame", "getComputedStyle(found).textDecorationStyle")
    .toBe("wavy");
  await typeOver("6 - 7");
  await tab.expect("type-walk >>> .type").toBe("int");
  await tab.reload();
  await tab.expect("type-walk >>> .cm-content").toBe("6 - 7");

  await tab.goto(`${origin}/embed.html#exercise=type&code=not%20true`);
  await tab.click("type-exercise >>> .line");
  await tab.type(`bool${ENTER}`);
  await tab.expect("type-exercise >>> .solved").toBe("Solved");
  await tab.goto(origin);
  await tab.expect("type-walk >>> .cm-content").toBe("6 - 7");
});
