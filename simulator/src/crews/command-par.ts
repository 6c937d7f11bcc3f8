import { ALL_UNITS, ECC } from "@fireground/model";
import { type Script, sleep, until } from "../core/stage.ts";
import { onFloor } from "../speech/vocabulary.ts";
import type { BoardEntry, Command } from "./command.ts";
import { answerMayday } from "./command-mayday.ts";
import { parOf } from "./interior.ts";

/** Time for officers to count their crews before the first is called. */
const COUNTING_MS = 6000;

type Answer = "whole" | "short" | "silent";

/**
 * Calls the roll of every crew that has been inside, and declares a MAYDAY for any that is short
 * or twice silent. True when all are accounted for. A MAYDAY in progress breaks the roll off.
 */
export function* callRoll(command: Command): Script<boolean> {
  const { scene } = command;
  const interrupted = (): boolean => [...command.maydays.values()].some((each) => !each.extricated);
  yield* until(() => !command.rolling);
  if (interrupted() || command.board.size === 0) return !interrupted();
  const manner = { urgency: "urgent", unless: interrupted } as const;
  command.rolling = true;
  scene.hush("par", true);
  yield* command.say({ to: ALL_UNITS, reports: [{ kind: "par_request" }] }, manner);
  yield* sleep(COUNTING_MS);
  const answers = new Map<BoardEntry, Answer>();
  for (const round of ["first", "second"]) {
    if (round === "second" && [...answers.values()].includes("silent")) yield* sleep(15_000);
    for (const crew of command.board.values()) {
      const isDue = (answers.get(crew) ?? "silent") === "silent";
      if (isDue && !interrupted()) answers.set(crew, yield* callCrew(command, crew, interrupted));
    }
  }
  const unaccounted = [...answers].filter(([, answer]) => answer !== "whole");
  const complete = !interrupted() && unaccounted.length === 0;
  if (complete) yield* command.say({ to: ECC, reports: [{ kind: "par_complete" }] }, manner);
  for (const [crew] of interrupted() ? [] : unaccounted) yield* declareFor(command, crew.unit);
  command.lastParMs = scene.nowMs;
  command.rolling = false;
  scene.hush("par", false);
  return complete;
}

function* callCrew(command: Command, crew: BoardEntry, unless: () => boolean): Script<Answer> {
  const { commander } = command.scene;
  const manner = { urgency: "urgent", unless } as const;
  if (crew.unit === commander.unit) {
    const own = parOf(commander);
    yield* commander.report([own], manner);
    return own.missing ? "short" : "whole";
  }
  const request = { kind: "par_request" as const, units: [crew.unit] };
  const reply = yield* command.ask(crew.unit, request, ["par", "exit"], manner);
  const par = reply?.reports.find((report) => report.kind === "par" || report.kind === "exit");
  if (!par) return "silent";
  const fewer = (par.personnel ?? Number.POSITIVE_INFINITY) < (crew.personnel ?? 0);
  return fewer || (par.kind === "par" && par.missing) ? "short" : "whole";
}

/** Command declares a MAYDAY for a member who cannot. */
export function* declareFor(command: Command, unit: string): Script {
  const { scene } = command;
  const floor = command.board.get(unit)?.floor ?? 1;
  const who = `one firefighter from ${scene.world.signs.spoken(unit)}`;
  const where = `last known ${onFloor(floor)}`;
  const mayday = { kind: "mayday", unit, who, what: "missing", where, floor } as const;
  const unless = (): boolean => command.maydays.has(unit);
  const sent = yield* command.say(
    { to: ALL_UNITS, reports: [mayday] },
    { urgency: "urgent", unless },
  );
  if (sent && !command.talker.seat) scene.plant("mayday.declared", unit, sent);
  yield* answerMayday(command, unit, mayday, "own");
}
