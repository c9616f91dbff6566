// Holds the open files and the options, and tells the panels when they change.
import { ApiError, type Example, type Info, type Place, type Request, type RuleSet } from "./api";
import { choose } from "./dialog";
import { el } from "./dom";
import { keepDraft, keptDraft } from "./draft";
import { dataBeside, newFile, read, type OpenFile } from "./files";
import { extensionOf } from "./languages";
import { complain, notify } from "./notice";
import { mayDiscard, Pane, type PaneOwner } from "./pane";
import { Problems } from "./problems";
import type { Workspace } from "./state";

const typingPause = 250; // milliseconds

const noData = (model: string) => newFile(["bup", "sat"].includes(extensionOf(model)) ? "data.json" : "data.dat");
const builtinRules = ({ name, text }: RuleSet): OpenFile => ({ ...newFile("rules.yaml", text), builtin: name });

/** Splits "n=8, S={1,2} k=3" before each name that is given a value. */
function splitConstants(text: string): string[] {
  return text.split(/[\s,;]+(?=[\p{L}_][\p{L}\p{N}_]*\s*=)/u).map((part) => part.trim().replace(/\s*=\s*/, "=")).filter(Boolean);
}

export class Workbench implements Workspace, PaneOwner {
  private readonly model = new Pane({ id: "model", title: "Model", extensions: ["esra", "bup", "sat", "idx", "cnf", "wcnf"], hint: "Write a model, or pick an example above.", wraps: true }, this);
  private readonly data = new Pane({ id: "data", title: "Data", extensions: ["dat", "json", "dzn", "param"], hint: "The model's data" }, this);
  private readonly rules = new Pane({ id: "rules", title: "Rules", extensions: ["yaml", "yml"], hint: "Rewrite rules, in YAML", template: "version: 1\nextends: default\nrules: []\n" }, this);
  /** Shown when a place is in none of the other three. */
  private readonly included = new Pane({ id: "included", title: "Included", extensions: ["esra", "bup", "sat", "idx", "yaml", "yml"], hint: "" }, this);
  private readonly panes = [this.model, this.data, this.rules, this.included];

  private readonly constants = el("input", { id: "constants", placeholder: "name=value, …", spellcheck: "false", autocomplete: "off", oninput: () => this.typed() });
  private readonly pickedButton = el("button", { id: "picked-model", title: "Let esra pick the model again", onclick: () => this.setModel() });
  private readonly problems = new Problems(
    (diagnostics) => this.open().forEach((pane) => pane.editor.underline(diagnostics.filter(({ file, line }) => line && file === pane.file.path))),
    (place) => this.reveal(place),
  );
  readonly element: HTMLElement;

  private readonly listeners: (() => void)[] = [];
  private picked?: string;
  private timer?: number;

  constructor(private readonly info: Info) {
    this.rules.addAction("builtin", "Built-in", () => this.chooseRules());
    this.included.addAction("close", "Close", () => this.closeIncluded());
    this.model.actions.prepend(this.pickedButton);
    this.data.element.append(el("label", { class: "constants" }, "Constants", this.constants));
    const beside = el("div", { class: "beside" }, this.data.element, this.rules.element);
    this.element = el("div", { id: "sources" }, this.model.element, this.included.element, beside, this.problems.element);
    this.restore();
    addEventListener("pagehide", () => this.keep());
    addEventListener("beforeunload", (event) => {
      if (this.panes.some((pane) => pane.unsaved())) event.preventDefault();
    });
    void this.problems.check(this.request());
  }

  request(): Request {
    const builtin = this.rules.builtin();
    const hasData = this.data.file.text.trim() !== "";
    const sent = this.open().filter((pane) => !pane.builtin() && (pane !== this.data || hasData));
    return {
      model: this.model.file.path,
      data: hasData ? [this.data.file.path] : [],
      defines: splitConstants(this.constants.value),
      rules: builtin ?? this.rules.file.path,
      files: Object.fromEntries(sent.map(({ file }) => [file.path, file.text])),
      options: { model: this.picked },
    };
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  setModel(number?: string): void {
    this.pick(number);
    this.changed();
  }

  reveal(place: Place): void {
    const pane = this.paneOf(place.file);
    if (pane) pane.editor.reveal(place);
    else this.revealIncluded(place).catch(complain);
  }

  highlight(places: Place[]): void {
    for (const pane of this.open()) pane.editor.highlight(places.filter(({ file }) => file === pane.file.path));
  }

  download(name: string, blob: Blob): void {
    const href = URL.createObjectURL(blob);
    el("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  async openExample(example: Example): Promise<void> {
    if (!(await mayDiscard(this.model, this.data, this.included))) return;
    this.loadExample(example);
    notify("");
    this.setModel();
  }

  paneOf(path: string): Pane | undefined {
    return this.open().find((pane) => pane.file.path === path && !pane.builtin());
  }

  edited(pane: Pane): void {
    // The numbers of the models depend on everything but the data.
    if (pane !== this.data) this.pick();
    this.typed();
  }

  enlarge(chosen: Pane): void {
    const large = !chosen.element.classList.contains("large");
    for (const pane of this.panes) pane.resize(large && pane === chosen);
  }

  saved(): void {
    this.changed();
  }

  async replaced(pane: Pane): Promise<void> {
    notify("");
    try {
      if (pane === this.model) await this.followModel();
    } finally {
      this.setModel(pane === this.data ? this.picked : undefined);
    }
  }

  /** The last model's data gives way to the new one's, unless that would lose work. */
  private async followModel(): Promise<void> {
    const { path } = this.model.file;
    this.constants.value = "";
    const data = await dataBeside(path);
    if (!this.data.unsaved()) this.data.load(data ?? noData(path));
  }

  private open(): Pane[] {
    return this.panes.filter((pane) => !pane.element.hidden);
  }

  private pick(number?: string): void {
    this.picked = number;
    this.pickedButton.hidden = number === undefined;
    this.pickedButton.textContent = `Model ${number ?? ""} ×`;
  }

  private typed(): void {
    notify("");
    this.problems.cancel();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.changed(), typingPause);
  }

  private changed(): void {
    clearTimeout(this.timer);
    this.keep();
    void this.problems.check(this.request());
    for (const listener of this.listeners) listener();
  }

  private keep(): void {
    const files = Object.fromEntries(this.open().map(({ role, file }) => [role.id, file]));
    try {
      keepDraft(this.info.key, { files, constants: this.constants.value, picked: this.picked });
    } catch (error) {
      complain(error);
    }
  }

  private restore(): void {
    const draft = keptDraft(this.info.key);
    this.rules.load(builtinRules(this.info.rules.find(({ name }) => name === "default") ?? this.info.rules[0]));
    this.loadExample(this.info.examples[0]);
    this.pick(draft?.picked);
    if (!draft) return;
    for (const pane of this.panes) {
      const file = draft.files[pane.role.id];
      if (file) pane.load(file);
      pane.element.hidden = !file;
    }
    this.constants.value = draft.constants;
    for (const pane of this.open()) void this.refresh(pane);
  }

  /** A draft's file that has no unsaved changes follows its source. If that is gone, the draft's copy stays. */
  private async refresh(pane: Pane): Promise<void> {
    const { file } = pane;
    const rules = this.info.rules.find(({ name }) => name === file.builtin);
    const current = file.version ? await read(file.path).catch(() => undefined) : rules && builtinRules(rules);
    if (!current || pane.file !== file || pane.unsaved() || current.text === file.text) return;
    pane.load(current);
    this.changed();
  }

  private loadExample({ model, data: [data], defines, files }: Example): void {
    this.model.load(newFile(model, files[model]));
    this.data.load(data === undefined ? noData(model) : newFile(data, files[data]));
    this.constants.value = defines.join(", ");
    this.showIncluded();
  }

  private showIncluded(file?: OpenFile): void {
    this.included.load(file ?? newFile(""));
    this.included.element.hidden = !file;
  }

  private async revealIncluded(place: Place): Promise<void> {
    const file = await read(place.file).catch((error: unknown) => {
      const missing = error instanceof ApiError && error.code === "missing";
      throw missing ? new Error(`${place.file} is built in, or is no longer in this folder.`) : error;
    });
    if (!(await mayDiscard(this.included))) return;
    this.showIncluded(file);
    this.included.editor.reveal(place);
    void this.problems.check(this.request());
  }

  private async closeIncluded(): Promise<void> {
    if (!(await mayDiscard(this.included))) return;
    this.showIncluded();
    this.model.editor.focus();
    this.changed();
  }

  private async chooseRules(): Promise<void> {
    const chosen = await choose("Built-in rules", this.info.rules.map(({ name }) => [name, name]));
    const rules = this.info.rules.find(({ name }) => name === chosen);
    if (!rules || !(await mayDiscard(this.rules))) return;
    this.rules.load(builtinRules(rules));
    this.setModel();
  }
}
