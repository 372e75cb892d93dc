// All that the Teach page knows, and what it can do.

import { download } from "../download";
import type { TeachRequest } from "../generated/TeachRequest";
import type { SheetFormat } from "../generated/SheetFormat";
import { samples } from "../generated/teach-page";
import type { Teaching } from "../generated/Teaching";
import type { Upload } from "../generated/Upload";
import { isRecord, Store } from "../storage";
import { carryOut, Refusal, send } from "./requests";
import { widgetFiles } from "./uploads";
import { say } from "./words";

const VERSION = 1;
const PAUSE_MILLISECONDS = 350;

const kept = new Store("typewalk-teach:");
/** Students' names last only as long as the tab. */
const session = new Store("typewalk-teach:", "sessionStorage");

type Step = "sheet" | "class" | "marks";
type Of<Kind> = Extract<Teaching, { kind: Kind }>;

function textIn(value: unknown): string | undefined {
  const isText = isRecord(value) && value.version === VERSION && typeof value.text === "string";
  return isText ? (value.text as string) : undefined;
}

export class Assignment {
  sheet = textIn(kept.get("sheet")) ?? samples[0] ?? "";
  roster = textIn(session.get("roster")) ?? "";
  /** The sheet that a sample or a file took the place of. */
  earlier = textIn(kept.get("earlier"));
  isUnsaved = false;
  format: SheetFormat = "html";
  isSingle = false;
  showsSolutions = false;
  isDownloading = false;
  checked?: Of<"checked">;
  marked?: Of<"marked">;
  files: Upload[] = [];
  readonly notices: Record<Step, string> = { sheet: "", class: "", marks: "" };

  readonly changed: () => void;
  #timer?: number;
  /** They count the requests, so that only the answer to the last is shown. */
  #checks = 0;
  #markings = 0;

  constructor(changed: () => void) {
    this.changed = changed;
    window.addEventListener("storage", ({ key }) => {
      if (!key?.startsWith(kept.prefix)) return;
      this.sheet = textIn(kept.get("sheet")) ?? this.sheet;
      this.earlier = textIn(kept.get("earlier"));
      this.#edited();
    });
    void this.#check();
  }

  get isSound(): boolean {
    return Boolean(this.checked?.preview) && !this.checked?.class.fault;
  }

  writeSheet(text: string): void {
    this.sheet = text;
    this.isUnsaved = !kept.set("sheet", { version: VERSION, text });
    this.#edited();
  }

  /** A sample that nobody has changed is not worth bringing back. */
  replaceSheet(text: string): void {
    if (text !== this.sheet && this.sheet.trim() && !samples.includes(this.sheet))
      kept.set("earlier", { version: VERSION, text: (this.earlier = this.sheet) });
    this.writeSheet(text);
  }

  writeRoster(text: string): void {
    this.roster = text;
    session.set("roster", { version: VERSION, text });
    this.#edited();
  }

  tell(step: Step, notice: string): void {
    this.notices[step] = notice;
    this.changed();
  }

  downloadCopies(): Promise<void> {
    const { sheet, roster, format } = this;
    const site = format === "html" && this.isSingle ? new URL(".", location.href).href : null;
    const needsWidget = format === "html" && !site;
    return this.#download(async () => ({
      print: { sheet, roster, format, site, widget: needsWidget ? await widgetFiles() : [] },
    }));
  }

  downloadPackage(): Promise<void> {
    return this.#download(async () => ({ package: { sheet: this.sheet, widget: await widgetFiles() } }));
  }

  /** A file that is given again is not another hand-in. */
  addFiles(files: Upload[]): void {
    const isSame = (one: Upload, { name, bytes }: Upload) =>
      one.name === name &&
      one.bytes?.length === bytes?.length &&
      !bytes?.some((byte, at) => byte !== one.bytes?.[at]);
    this.files = [...this.files, ...files.filter((file) => !this.files.some((known) => isSame(known, file)))];
    void this.#mark();
  }

  forgetFiles(): void {
    this.files = [];
    void this.#mark();
  }

  #edited(): void {
    // What is shown is no longer about this sheet and roster.
    this.#checks++;
    this.#markings++;
    this.marked = undefined;
    this.notices.sheet = this.notices.marks = "";
    if (!this.isDownloading) this.notices.class = "";
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => void this.#check(), PAUSE_MILLISECONDS);
    this.changed();
  }

  async #check(): Promise<void> {
    const nth = ++this.#checks;
    const { sheet, roster } = this;
    const checked = await this.#attempt("sheet", () => send({ check: { sheet, roster } }));
    if (nth !== this.#checks) return;
    this.checked = checked?.kind === "checked" ? checked : undefined;
    await this.#mark();
  }

  async #mark(): Promise<void> {
    const nth = ++this.#markings;
    const { sheet, roster, files } = this;
    this.marked = undefined;
    this.tell("marks", files.length > 0 && this.checked && !this.isSound ? say("mendFirst") : "");
    if (files.length === 0 || !this.isSound) return;
    const goOn = (progress: Record<string, number>) => {
      if (nth === this.#markings) this.tell("marks", say("working", progress));
      return nth === this.#markings;
    };
    const marked = await this.#attempt("marks", () => carryOut({ mark: { sheet, roster, files } }, goOn));
    if (nth !== this.#markings || marked?.kind !== "marked") return;
    this.marked = marked;
    this.tell("marks", marked.marks.summary);
  }

  async #download(request: () => Promise<TeachRequest>): Promise<void> {
    if (this.isDownloading) return;
    this.isDownloading = true;
    this.tell("class", say("preparing"));
    const goOn = (progress: Record<string, number>) => (this.tell("class", say("working", progress)), true);
    const zip = await this.#attempt("class", async () => carryOut(await request(), goOn));
    this.isDownloading = false;
    if (zip?.kind !== "zip") return this.changed();
    download(new Blob([bytesOf(zip.base64)]), zip.name, "application/zip");
    this.tell("class", say("saved", { file: zip.name }));
  }

  async #attempt(step: Step, work: () => Promise<Teaching>): Promise<Teaching | undefined> {
    try {
      return await work();
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      this.tell(step, refusal.message);
      return undefined;
    }
  }
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}
