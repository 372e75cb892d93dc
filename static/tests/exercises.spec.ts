import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import type { TypeExercise } from "../exercise/type-exercise";
import { exerciseKinds } from "../generated/exercises";
import { markup, Student } from "./exercising";
import { test } from "./hosting";

type Turn = (student: Student) => Promise<void>;

/** For the example of each kind: a wrong answer, the reason that it gets, and a right answer. */
const TURNS: Record<string, [wrong: Turn, reason: string, right: Turn]> = {
  type: [
    (student) => student.answer("Its type", "(int -> int) -> int -> int"),
    "Right, but not the most general",
    (student) => student.answer("Its type", "(β → β) → β → β"),
  ],
  typable: [
    async (student) => {
      await student.pick("It has a type");
      await student.press("Check");
    },
    "needed at two types",
    async (student) => {
      await student.pick("It has none");
      await student.pick("f true");
      await student.press("Check");
    },
  ],
  constraints: [
    (student) => student.answer("Equations of 0", "[0] = Bool"),
    "0 of 4",
    async (student) => {
      await student.field(/^Equations of fun/).fill("t1 = [g] -> t2");
      await student.field(/^Equations of succ/).fill("t2 = Int, t3 = Int");
      await student.field("Equations of g(0)").fill("[g] = [0] → [g(0)]");
      await student.answer("Equations of 0", "Int = [0]");
    },
  ],
  unify: [
    (student) => student.press("Eliminate"),
    "Eliminate is for an equation",
    async (student) => {
      await student.pick("β = α");
      await student.walk(["Eliminate", "Decompose", "Eliminate", "Orient", "Eliminate"]);
    },
  ],
  worked: [
    (student) => student.answer("Your working", "Type: bool"),
    "Line 1",
    (student) =>
      student.answer(
        "Your working",
        `f : 'f, x : 'x |- x + 1 : int -| 'x = int
        f (x + 1) : 'r -| 'f = int -> 'r
        fun f -> ... : 'f -> 'x -> 'r
        'x := int, 'f := int -> 'r
        Type: (int -> 'r) -> int -> 'r`,
      ),
  ],
  generalize: [
    async (student) => {
      await student.pick("'a");
      await student.press("Check");
    },
    "free in the environment|can be quantified",
    async (student) => {
      await student.exercise.getByLabel("'a").uncheck();
      await student.pick("'b");
      await student.press("Check");
    },
  ],
  instances: [
    (student) => student.press("Check"),
    "2 of 3",
    async (student) => {
      for (const box of await student.exercise.locator(".boxes").first().getByRole("checkbox").all())
        await box.check();
      await student.press("Check");
    },
  ],
  derivation: [
    (student) => student.answer("Type on line 3", "Bool"),
    "0 of 3",
    async (student) => {
      const lines = { 3: ["Int", "App"], 4: ["Int", "succ"], 5: ["(Int → Int) → Int", "Fun"] };
      for (const [nth, [type, rule]] of Object.entries(lines)) {
        await student.field(`Type on line ${nth}`).fill(type);
        await student.exercise.getByLabel(`Rule on line ${nth}`).selectOption(rule);
      }
      await student.press("Check");
    },
  ],
  inhabit: [
    (student) => student.answer("Your term", "let rec loop x = loop x in loop"),
    "Recursion is not allowed",
    (student) => student.answer("Your term", "fun f g x -> g (f x)"),
  ],
  program: [
    (student) => student.press("Check"),
    "should have",
    (student) => student.answer(/./, "fun p -> (snd p, fst p)"),
  ],
  quiz: [
    (student) => student.press("succ: succ(x)"),
    "Not yet",
    (student) => student.walk([/^Fun/, /^succ/, "Eliminate", "Eliminate", "Eliminate", /^Result/]),
  ],
  choice: [
    async (student) => {
      await student.pick("x is unbound.");
      await student.press("Check");
    },
    "the function's parameter",
    async (student) => {
      await student.pick("The occurs check fails.");
      await student.press("Check");
    },
  ],
};

test("every kind is tried here", () => {
  expect([...Object.keys(TURNS), "open"]).toEqual(exerciseKinds.map(({ kind }) => kind));
});

for (const [kind, [wrong, reason, right]] of Object.entries(TURNS))
  test(`an exercise of the kind ${kind} is solved wrongly and then rightly`, async ({ hosting, page }) => {
    const example = exerciseKinds.find((each) => each.kind === kind)?.example ?? "";
    await hosting.open(`${hosting.script}<main><h1>Week 3</h1>${markup(example)}</main>`);
    const student = new Student(page);
    await wrong(student);
    await student.isTold("wrong", new RegExp(reason));
    expect(await student.get("score")).toBeLessThan(1);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    await right(student);
    await student.isTold("right", "Right.");
    expect(await student.get("score")).toBe(1);
    await expect(student.exercise.locator(".solved")).toBeVisible();
  });

test("a double click on a rule makes one move", async ({ hosting, page }) => {
  await hosting.open(hosting.script + markup("kind: unify\n---\nα = Int\nβ = Int\nγ = Int"));
  const student = new Student(page);
  await student.exercise.getByRole("button", { name: "Eliminate" }).dblclick({ delay: 100 });
  await student.press("Hint");
  await expect(student.exercise.locator(".stage")).toHaveCount(1);
  expect((await student.get("state"))?.moves).toEqual(["Eliminate 1"]);
});

test("an open question wants an answer before it shows the model", async ({ hosting, page }) => {
  await hosting.open(hosting.script + markup("kind: open\nprompt: Why?\nsolution: Thus.\n---"));
  const student = new Student(page);
  await student.press("Compare");
  await student.isTold("unread", "your own answer");
  await student.field(/./).fill("Because.");
  await student.press("Compare");
  await student.isTold("compared", "Thus.");
});

test("a derivation's given last line stands with the others, over the button", async ({ hosting, page }) => {
  await hosting.open(hosting.script + markup("kind: derivation\nblank: f(0)\n---\nfun(f) succ(f(0)) end"));
  await expect(new Student(page).exercise.locator(".form .tagged")).toHaveCount(5);
});

test("hints come in stages, and the last opens the trace", async ({ hosting, page }) => {
  await hosting.open(hosting.script + markup("fun f x -> f (f x)", `kind="type"`));
  const student = new Student(page);
  for (const button of ["Hint", "Another hint", "Open the trace"]) {
    await expect(student.exercise.locator("type-walk")).toHaveCount(0);
    await student.press(button);
  }
  await expect(student.exercise.locator(".stage")).toHaveCount(2);
  await expect(student.exercise.locator("type-walk .results")).toContainText("('a -> 'a) -> 'a -> 'a");
});

test("a score is reported with a state that restores the work", async ({ hosting, page }) => {
  await hosting.open(hosting.script + markup("fun x -> x", `kind="type"`).repeat(2));
  const [first, second] = [0, 1].map((nth) => new Student(page, page.locator("type-exercise").nth(nth)));
  const scores = await page.evaluateHandle(() => {
    const all: unknown[] = [];
    document.addEventListener("typewalk-score", (event) => all.push((event as CustomEvent).detail));
    return all;
  });
  await first.answer("Its type", "int -> int");
  await first.isTold("wrong", "not the most general");
  const state = await first.get("state");
  await second.exercise.evaluate((it: TypeExercise, saved) => (it.state = saved), state);
  await expect(second.field("Its type")).toHaveValue("int -> int");
  await second.isTold("wrong", "not the most general");
  expect(await scores.jsonValue()).toEqual([{ score: 0.5, state }]);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("an author's mistake is named, and markup stays text", async ({ hosting, page }) => {
  const bold = "<b id=bold>x</b>";
  const good = `kind: type\ntitle: ${bold}\nprompt: ${bold}\n---\n"${bold}"`;
  await hosting.open(hosting.script + markup("kind: type\ncolour: red\n---\n1") + markup(good));
  const [flawed, marked] = [0, 1].map((nth) => new Student(page, page.locator("type-exercise").nth(nth)));
  await expect(flawed.exercise).toContainText("Line 2: there is no field colour");
  await expect(flawed.exercise.locator(".problem .code").first()).toHaveText("colour");
  for (const part of [".head", ".prompt", ".subject"])
    await expect(marked.exercise.locator(part)).toContainText(bold);
  await marked.answer("Its type", bold);
  await marked.isTold("unread", "cannot be read as a type");
  await expect(page.locator("#bold")).toHaveCount(0);
});
