// The Solve panel: runs a search, pages through its solutions, and explains why there is none.
import * as api from "../api";
import { el } from "../dom";
import type { Panel, Workspace } from "../state";
import { Job, numberField } from "./job";
import { drawConflict, drawFailure, placesOf } from "./places";
import { Plot } from "./plot";
import { drawSolution } from "./solution";
import { count, duration } from "./words";

type Event<Name> = Extract<api.SolveEvent, { event: Name }>;

export class SolvePanel implements Panel {
  readonly id = "solve";
  readonly title = "Solve";
  readonly element: HTMLElement;

  private job: Job = new Job("solve", "Solve", () => this.workspace.request(), () => this.run());
  private limit = numberField("solve-limit", "Time limit", "s", 30);
  private previous = el("button", { id: "solve-previous", "aria-label": "Previous solution", onclick: () => this.turnTo(this.shown - 1) }, "Previous");
  private next = el("button", { id: "solve-next", onclick: () => this.advance() }, "Next solution");
  private position = el("span", { id: "solve-position", class: "muted", role: "status" });
  private save = el("button", { id: "solve-download", "aria-label": "Download this solution", onclick: () => this.download() }, "Download");
  private pager = el("div", { class: "toolbar pager", hidden: true }, this.previous, this.next, this.position, this.save);
  private plot = new Plot();
  private outcome = el("div", { id: "solve-result", class: "outcome" });

  private start?: Event<"start">;
  private solutions: api.Solution[] = [];
  private shown = 0;
  /** Why no further solution can be asked for, if none can. */
  private end: "" | "all" | "limit" | "unproved" = "";

  constructor(private workspace: Workspace) {
    const { job } = this;
    this.element = job.element;
    job.start.title = "Ctrl+Enter";
    job.start.setAttribute("aria-keyshortcuts", "Control+Enter");
    job.element.append(el("div", { class: "toolbar" }, job.start, job.stop, this.limit.element),
      job.staleNote, job.status, this.plot.element, this.pager, this.outcome);
    job.say("idle", "", "Press Solve, or Ctrl+Enter, to see a solution drawn here. If there is none, you will see which constraints clash.");
    workspace.onChange(() => {
      job.markStale();
      this.updatePager();
    });
  }

  run(): void {
    const timeLimit = this.limit.value();
    if (timeLimit === undefined) return;
    this.solutions = [];
    this.end = "";
    this.plot.clear();
    this.outcome.replaceChildren();
    this.workspace.highlight([]);
    this.search(timeLimit);
  }

  private advance(): void {
    if (this.shown + 1 < this.solutions.length) return this.turnTo(this.shown + 1);
    const timeLimit = this.limit.value();
    if (timeLimit !== undefined && !this.job.running && !this.job.stale) this.search(timeLimit);
  }

  /** Each search starts afresh, so it asks for twice the solutions that are known, and keeps the new ones. */
  private search(timeLimit: number): void {
    const { job, solutions } = this;
    const known = solutions.length, seen = new Set(solutions.map((solution) => JSON.stringify(solution.values)));
    let refuted = false, halted = false;
    job.say("running", known ? "Looking for another solution" : "Solving");
    void job.run(async (problem, signal) => {
      const request = { ...problem, timeLimit };
      const most = known ? (await api.info()).maxSolutions : Infinity, wanted = Math.min(2 * known || 1, most);
      let result: Event<"result"> | undefined;
      for await (const event of api.solve({ ...request, solutions: wanted }, signal)) {
        signal.throwIfAborted();
        if (event.event === "start") {
          this.start = event;
          job.finish = () => {
            halted = true;
            return api.stop(event.search);
          };
        } else if (!known) this.follow(event);
        if (event.event === "result") result = event;
        // A search for more that is cut short may end with a worse solution than the optimum in hand.
        if (event.event !== "solution" || (known && objectiveText(event) !== objectiveText(solutions[0]))) continue;
        const key = JSON.stringify(event.values);
        if (seen.has(key)) continue;
        seen.add(key);
        if (solutions.push(event) === known + 1) this.turnTo(known);
      }
      job.finish = undefined;
      if (!result) throw new Error("The server broke off the search.");
      if (result.complete && result.count < wanted) this.end = "all";
      else if (solutions.length >= most) this.end = "limit";
      else if (solutions[0]?.objective !== undefined && solutions[0].status !== "optimal") this.end = "unproved";
      refuted = result.status === "unsatisfiable";
      if (refuted) await this.explain(request, signal);
      else if (halted && !result.complete) this.announceStop();
      else this.announce(`${known && solutions.length === known && !result.complete ? "time ran out before another was found · " : ""}${effort(result)}`);
    }, (stopped, error) => {
      if (error) {
        job.say("error", "Not solved");
        this.outcome.prepend(drawFailure(this.workspace, error));
      } else if (stopped && refuted) {
        job.say("unsatisfiable", "No solution", "Stopped before the clashing constraints were found.");
      } else if (stopped && job.status.dataset.state === "running") {
        this.announceStop();
      }
      this.updatePager();
    });
    this.updatePager();
  }

  private follow(event: Exclude<api.SolveEvent, Event<"start">>): void {
    this.plot.advance(event.seconds, event.objective?.toString());
    if (event.event === "progress") this.job.say("running", "Solving", `${event.stage} · ${Math.floor(event.seconds)} s`);
  }

  private announce(detail: string): void {
    const first = this.solutions[0];
    if (!first) this.job.say("unknown", "Time ran out", `There may or may not be a solution. Try a longer time limit. ${detail}`);
    else if (first.objective === undefined) this.job.say("satisfiable", "Solution found", detail);
    else if (first.status === "optimal") this.job.say("optimal", `Optimal: ${objectiveText(first)}`, detail);
    else this.job.say("satisfiable", `Best so far: ${objectiveText(first)}`, `not proved optimal · ${detail}`);
  }

  private announceStop(): void {
    const best = this.solutions[0];
    this.job.say("stopped", "Stopped", best?.objective === undefined || best.status === "optimal" ? "" : `Best so far: ${objectiveText(best)}, not proved optimal`);
  }

  private async explain(request: api.Request, signal: AbortSignal): Promise<void> {
    const { job, workspace } = this;
    job.say("running", "No solution", "finding the constraints that clash");
    try {
      const explanation = await api.explain(request, signal);
      if (explanation.conflict.length === 0) return job.say("unsatisfiable", "No solution", "Time ran out before the clashing constraints were found.");
      job.say("unsatisfiable", "No solution");
      this.outcome.replaceChildren(...drawConflict(workspace, explanation));
      if (!job.stale) workspace.highlight(placesOf(explanation.conflict));
    } catch (error) {
      if (signal.aborted) throw error;
      job.say("unsatisfiable", "No solution", "The clashing constraints could not be found.");
      this.outcome.replaceChildren(drawFailure(workspace, error));
    }
  }

  private turnTo(index: number): void {
    this.shown = index;
    this.outcome.replaceChildren(...drawSolution(this.solutions[index], this.start!.variables, this.start!.language));
    this.updatePager();
  }

  private updatePager(): void {
    const total = this.solutions.length, last = this.shown + 1 >= total, focused = document.activeElement;
    this.pager.hidden = total === 0;
    this.previous.disabled = this.shown === 0;
    this.next.disabled = last && (this.end !== "" || this.job.stale);
    if (focused === this.next && this.next.disabled) this.previous.focus();
    if (focused === this.previous && this.previous.disabled) this.next.focus();
    const kind = this.solutions[0]?.status === "optimal" ? "Optimal solution" : "Solution";
    const among = { "": "", unproved: "", all: ` of ${total}${last ? ": there are no more" : ""}`, limit: ` of the first ${total}` };
    this.position.textContent = total === 0 ? "" : `${kind} ${this.shown + 1}${among[this.end]}`;
  }

  /** The file has the form of `esra solve --format json`, which `esra check` can verify. */
  private download(): void {
    const { status, objective, objectives, values, text } = this.solutions[this.shown];
    // Integers too large for JavaScript came as strings of digits, which no name can be.
    const fields = JSON.stringify({ status, objective, objectives, solutions: [values] }).replace(/"(-?\d{16,})"(?!:)/g, "$1").slice(1, -1);
    this.workspace.download("solution.json", new Blob([`{${fields},"output":${JSON.stringify([text])}}\n`], { type: "application/json" }));
  }
}

function effort({ seconds, stats }: Event<"result">): string {
  return `${duration(seconds)} · ${count(stats.variables, "Boolean variable")}, ${count(stats.clauses, "clause")}`;
}

/** The objective of a solution, or its several objectives in order of priority. */
function objectiveText(solution: api.Solution): string {
  return (solution.objectives ?? [solution.objective]).join(", ");
}
