// Strategy, water, benchmarks and progress reports.
import { COMMAND, ECC } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { found, type Range } from "../text/token.ts";
import { isStated, moodOf, stated } from "../turns/mood.ts";
import { calledParties, mayBeCrew, subjectOf } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";
import { buildingIn } from "./fields.ts";

export function readInvestigating(turn: Turn): void {
  const mark = stated(turn, "investigating", "planned");
  if (mark && mayBeCrew(subjectOf(turn, mark))) turn.add("investigating", mark);
}

export function readWater(turn: Turn): void {
  const source = turn.gave("dispatch")
    ? undefined
    : stated(turn, "water_source", "planned", "wanted");
  if (source) turn.add("water_source", source, { source: turn.quote(turn.clause(source, 8)) });
  const fill = stated(turn, "fill_site", "planned");
  if (fill) {
    const start = fill.end + (turn.precedes(fill, "at on in") ? 1 : 0);
    turn.add("fill_site", fill, { location: turn.quote(turn.clause({ start, end: start }, 6)) });
  }
  const connections = turn.all("fdc").filter((mark) => isStated(turn, mark, "planned", "wanted"));
  const covered = connections.find((mark) => turn.has("fdc_covered", turn.around(mark, 3, 3)));
  const fdc = covered ?? connections[0];
  if (fdc)
    turn.add("fdc", fdc, {
      status: covered ? "covered" : "present",
    });
}

export function readBenchmarks(turn: Turn): void {
  if (turn.gave("dispatch")) return;
  for (const mark of turn.all("benchmark")) {
    if (!isReached(turn, mark)) continue;
    turn.add("benchmark", mark, { name: mark });
    const isBoth = mark.value === "primary_negative" && turn.says("secondary", mark);
    if (isBoth) turn.add("benchmark", mark, { name: found(mark, "secondary_negative") });
  }
  const allClear = turn.gave("benchmark", "all_clear") ? undefined : stated(turn, "all_clear");
  if (allClear && isOfSearch(turn, allClear))
    turn.add("benchmark", allClear, { name: "primary_negative" });
}

function isReached(turn: Turn, mark: Mark<"benchmark">): boolean {
  const phrase = { ...mark, start: mark.start - (turn.follows(mark, "fire") ? 1 : 0) };
  if (turn.follows(phrase, "get put bring") || isToBeMadeSure(turn, phrase))
    return turn.refuse(mark, "it is wanted, not done");
  // A wording with a gap can swallow a "not": "primary of attic not complete".
  const isQualified = turn.all("cue", mark).some((cue) => !turn.opensWith(cue, "no negative"));
  return !isQualified && isStated(turn, phrase);
}

/** "Make sure the fire in the chimney is out": the cue governs its whole clause. */
function isToBeMadeSure(turn: Turn, phrase: Range): boolean {
  return turn
    .all("cue", turn.before(phrase, 8))
    .some(
      (cue) =>
        turn.endsWith(cue, "sure ensure") &&
        turn.clause(cue, 8).end > phrase.start &&
        !turn.says("we i", { start: cue.end + 1, end: phrase.start }),
    );
}

/** A bare "all clear" is the legacy wording of a negative primary search. */
function isOfSearch(turn: Turn, allClear: Range): boolean {
  if (turn.context.evacuating || turn.has("mayday")) return false;
  const isNoun = turn.token(allClear.start)?.article === "a";
  return (
    isNoun ||
    turn.context.senderInside ||
    turn.receiver === COMMAND ||
    turn.has("floor") ||
    turn.has("task")
  );
}

export function readProgress(turn: Turn): void {
  const mark =
    turn.first("progress") ??
    (turn.byCommand && turn.receiver === ECC ? unnamedSummary(turn) : undefined);
  if (!mark || turn.byDispatch || turn.gave("on_scene", "size_up_360", "dispatch")) return;
  const mayBeCommand = turn.byCommand || turn.speaker === undefined || turn.receiver === ECC;
  const isAskedOfCrew = turn.has("can_request") && calledParties(turn).length > 0;
  if (!mayBeCommand || isAskedOfCrew || moodOf(turn, mark) === "asked") return;
  const quoted = (part: Range | undefined): ReturnType<Turn["quote"]> =>
    turn.quote(part && turn.clause(part, 8));
  const final =
    turn.first("final") ??
    turn.all("command_state").find(({ value }) => value === "end") ??
    turn.all("command_verb").find((verb) => turn.opensWith(verb, "terminating terminate"));
  turn.add("progress_report", mark, {
    ...buildingIn(turn),
    final: final && found(final, true),
    dimensions: turn.quote(turn.first("dimensions")),
    conditions: quoted(turn.first("conditions") ?? turn.first("showing") ?? turn.first("scene")),
    actions: quoted(turn.first("actions") ?? turn.first("task")),
    lines: turn.number(turn.first("lines")),
    exposures: quoted(turn.first("exposures")),
    resources: quoted(turn.first("holding")),
  });
}

/** Command telling dispatch what was found and what is being done, without naming the report. */
function unnamedSummary(turn: Turn): Range | undefined {
  const situation = turn.first("conditions") ?? turn.first("benchmark");
  const work =
    turn.all("actions").find((mark) => !turn.opensWith(mark, "holding")) ?? turn.first("lines");
  const isApart = (part: Range | undefined): boolean =>
    !!situation && !!part && (part.start >= situation.end || part.end <= situation.start);
  return isApart(work) || isApart(turn.first("final")) ? situation : undefined;
}
