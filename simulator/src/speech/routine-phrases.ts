// Status, size-up and accountability: what companies say on any fire.
import type { Benchmark, ReportOf } from "@fireground/model";
import numberWords from "number-to-words";
import {
  clauses,
  count,
  floorName,
  onFloor,
  type Phrases,
  sideName,
  taskName,
  type Voice,
  withCrew,
  words,
} from "./vocabulary.ts";

const BENCHMARKS: Record<Benchmark, [string, ...string[]]> = {
  working_incident: ["working incident", "this is a working incident"],
  water_on_fire: ["water on the fire", "we have water on the fire", "we've got water on the fire"],
  water_supply: ["water supply established", "water supply is established"],
  primary_negative: ["primary negative", "primary search is negative", "the primary is negative"],
  secondary_negative: ["secondary negative", "secondary search is negative"],
  under_control: ["fire under control", "the fire is under control", "mark the fire under control"],
  fire_out: ["fire out", "the fire is out"],
  utilities_controlled: ["utilities controlled", "utilities are controlled"],
};

const OCCUPANTS = {
  accounted: ["all occupants are accounted for", "all occupants are out", "everyone is out"],
  unaccounted: ["occupants are not accounted for", "occupants are unaccounted for"],
  trapped: ["one occupant is trapped", "we have a report of one occupant trapped"],
} as const;

const BASEMENT = {
  none: ["no basement", "there is no basement"],
  clear: ["basement is clear", "the basement is clear"],
  smoke: ["smoke in the basement", "we have smoke in the basement"],
  fire: ["fire in the basement", "we have fire in the basement"],
  unknown: ["basement conditions are unknown", "basement conditions unknown"],
} as const;

const oneOf = ([first, ...rest]: readonly [string, ...string[]], voice: Voice): string =>
  voice.either(first, ...rest);

function building(report: ReportOf<"bir" | "progress_report">, voice: Voice): string {
  const { stories, constructionType, use } = report;
  return words(
    stories !== undefined && `${numberWords.toWords(stories)}${voice.either("-", " ")}story`,
    constructionType !== undefined && `type ${count(constructionType, voice)}`,
    use,
  );
}

function showing({ showing, fireFloor }: ReportOf<"bir">, voice: Voice): string | undefined {
  if (showing === undefined) return undefined;
  if (showing === "nothing") return voice.either("nothing showing", "nothing evident");
  const seen = voice.either(`${showing} showing`, `heavy ${showing} showing`, `${showing} visible`);
  return words(seen, fireFloor !== undefined && `from ${floorName(fireFloor)}`);
}

function sizeUp(report: ReportOf<"size_up_360">, voice: Voice): string {
  const { storiesAlpha, storiesCharlie, basement, basementEntrance, occupants } = report;
  const front = storiesAlpha !== undefined && numberWords.toWords(storiesAlpha);
  const rear = storiesCharlie !== undefined && numberWords.toWords(storiesCharlie);
  const stories = storiesAlpha === 1 ? "story" : "stories";
  return clauses(
    voice.either("360 is complete", "360 complete", "I've completed my 360"),
    front &&
      rear &&
      voice.either(
        `${front} ${stories} in the front, ${rear} in the rear`,
        `${front} ${stories} on side Alpha and ${rear} on side Charlie`,
      ),
    basementEntrance === true &&
      voice.either("walk-out basement", "basement with an exterior entrance"),
    basementEntrance === false && "basement with no exterior entrance",
    basement && oneOf(BASEMENT[basement], voice),
    occupants && oneOf(OCCUPANTS[occupants], voice),
  );
}

function status(report: ReportOf<"status">, voice: Voice): string {
  const { status, destination, priority, location } = report;
  if (status === "staging") return words("level 1 staging", location && `at ${location}`);
  if (status !== "transporting") return voice.either("in service", "available");
  return clauses(
    destination ? `${voice.either("transporting", "enroute")} to ${destination}` : "transporting",
    priority !== undefined && `priority ${count(priority, voice)}`,
  );
}

function dispatch(report: ReportOf<"dispatch">, voice: Voice): string {
  const { alarm, box, callType, address, units = [], talkgroup } = report;
  const rid = voice.profile.resources.rid?.spoken[0];
  const added = alarm === "rid" ? rid : alarm && `${numberWords.toWordsOrdinal(alarm)} alarm`;
  return clauses(
    words(added ? `${added} for` : "", box && `Box ${box}`),
    callType?.toLowerCase(),
    address,
    ...units.map((unit) => voice.signs.spoken(unit)),
    talkgroup &&
      `${voice.either("respond on", "operate on")} ${voice.talkgroups.spoken(talkgroup)}`,
  );
}

function entry({ side, floor, task, personnel }: ReportOf<"entry">, voice: Voice): string {
  const way = side && sideName(side, voice);
  const line = task === "fire_attack" && voice.either("", "with an inch and three quarter");
  const purpose = task === "extension" ? "to check for extension" : task && `for ${taskName(task)}`;
  const going = words(
    way
      ? voice.either(`entering ${way}`, `making entry on ${way}`, `going in ${way}`)
      : "making entry",
    floor !== undefined && `to ${floorName(floor)}`,
    line,
    purpose,
  );
  if (personnel === undefined) return going;
  const number = count(personnel, voice);
  return (
    going + voice.either(` with ${number} personnel`, ` with ${number}`, `, crew of ${number}`)
  );
}

export const ROUTINE_PHRASES: Phrases = {
  dispatch,
  status,
  entry,
  size_up_360: sizeUp,
  responding: ({ personnel }, voice) => words("responding", withCrew(personnel, voice)),
  on_scene: (_, voice) => voice.either("on location", "on the scene", "on scene"),
  bir: (report, voice) =>
    clauses(
      words(report.side && `${sideName(report.side, voice)} of a`, building(report, voice)),
      showing(report, voice),
    ),
  size_up_plan({ plan, assignedTo }, voice) {
    if (plan === "self") {
      return voice.either("I'll be out on my 360", "I'm starting my 360", "360 to follow");
    }
    const taker = assignedTo && `${voice.signs.spoken(assignedTo)} will take the 360`;
    return clauses("unable to do a 360", taker);
  },
  known_rescue: ({ floor }, voice) =>
    words(
      voice.either("I have an obvious rescue, one victim", "obvious rescue, a victim at a window"),
      floor !== undefined && onFloor(floor),
    ),
  water_source: ({ source }, voice) =>
    `${voice.either("laying out from", "laying a line from", "we're laying out from")} ${source}`,
  fill_site: ({ location }, voice) =>
    `${voice.either("the fill site is", "we're setting up the fill site")} at ${location}`,
  strategy: ({ strategy }, voice) =>
    voice.either(`${strategy} strategy`, `we are going ${strategy}`, `${strategy} mode`),
  benchmark({ name = "working_incident" }, voice) {
    const [usual, ...others] = BENCHMARKS[name];
    const burns = voice.message.reports.some((report) => report.kind === "bir" && report.showing);
    if (name === "working_incident" && burns) others.push("we have a working fire");
    return voice.either(voice.profile.conventions.benchmarkWording[name] ?? usual, ...others);
  },
  progress_report: (report, voice) =>
    clauses(
      report.final ? voice.either("final report", "final progress report") : "progress report",
      report.address,
      building(report, voice),
      report.conditions,
      report.actions,
      report.exposures,
      report.resources,
    ),
  exit: ({ side, personnel }, voice) =>
    words(
      `out of the ${voice.either("structure", "building")}`,
      side && `on ${sideName(side, voice)}`,
      withCrew(personnel, voice),
    ),
  can: ({ floor, inside, personnel, conditions, actions, needs }, voice) =>
    clauses(
      words(
        inside === false && "we are outside on side Alpha",
        floor !== undefined && `${voice.either("we are operating", "we're")} ${onFloor(floor)}`,
        withCrew(personnel, voice),
      ),
      conditions,
      actions,
      needs,
    ),
  par({ personnel, missing, floor, inside }, voice) {
    const place =
      floor === undefined ? inside === false && "outside on side Alpha" : onFloor(floor);
    if (!missing) {
      const working = floor !== undefined && voice.either("operating", "");
      return clauses(words("PAR", withCrew(personnel, voice)), words(working, place));
    }
    const absent = `${count(missing, voice)} ${voice.either("unaccounted for", "missing")}`;
    return clauses(words("PAR", withCrew(personnel, voice)), place, absent);
  },
  two_out: (_, voice) =>
    voice.either("we have the two-out", "two out is established", "we'll be your two out"),
  ric: ({ side, personnel }, voice) =>
    words(
      voice.either("we are establishing the RIC", "RIC is established", "RIT is in place"),
      side && `on ${sideName(side, voice)}`,
      withCrew(personnel, voice),
    ),
  ten_code: ({ code = "10-4" }) => code,
};
