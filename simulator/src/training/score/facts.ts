// What each report must hold, and whether what was said is true.
import {
  type CallSigns,
  floorName,
  type Profile,
  type Report,
  type ReportKind,
  type ReportOf,
  type Side,
} from "@fireground/model";
import { SIDE_NAMES, words } from "@fireground/model/format";
import type { Parser } from "@fireground/phrases";
import type { IncidentTruth } from "../../incidents/truth.ts";
import type { Message } from "../../speech/message.ts";
import type { Point } from "../protocol/index.ts";
import { topicOfReport } from "../topics.ts";
import { conditionsFit, sameAddress, troubleFits } from "./descriptions.ts";

export type Fact = Pick<Point, "name" | "result" | "detail"> & {
  /** It was stated, and there is a truth to hold it against. */
  checked?: boolean;
};

export interface Setting {
  profile: Profile;
  signs: CallSigns;
  parser: Parser;
  truth: IncidentTruth;
  message: Message;
  /** The party that the trainee named as the receiver. */
  to?: string;
  /** Whether the trainee spoke their own call sign. */
  identified?: boolean;
}

type Maybe = Fact | false | undefined;
type Checks = {
  [Kind in ReportKind]?: (
    due: ReportOf<Kind>,
    said: Partial<ReportOf<Kind>>,
    setting: Setting,
  ) => Maybe[];
};

/** It has only to be said. */
function given(name: string, said: unknown): Fact {
  return { name, result: said === undefined || said === false ? "missed" : "earned" };
}

function judged(name: string, fits: boolean | undefined, said: string, truth: string): Fact {
  if (fits === undefined) return { name, result: "missed", detail: `Not heard. True: ${truth}.` };
  if (fits) return { name, result: "earned", checked: true, detail: words(truth) };
  return { name, result: "wrong", checked: true, detail: `You said ${said}. True: ${truth}.` };
}

/** It must be said, and be true. Nothing is asked where there is no such fact. */
function exact<Value>(
  name: string,
  truth: Value | undefined,
  said: Value | undefined,
  show: (value: Value) => string = String,
): Maybe {
  if (truth === undefined) return undefined;
  if (said === undefined) return judged(name, undefined, "", show(truth));
  return judged(name, said === truth, show(said), show(truth));
}

/** It may be left out, but must not be false. */
const ifStated = (fact: Maybe): Maybe => (fact && fact.result !== "missed" ? fact : undefined);

const side = (letter: Side): string => `side ${SIDE_NAMES[letter]}`;
const plain = (term: string): string => term.replaceAll("_", " ");
const count = (due: { personnel?: number }, said: { personnel?: number }): Maybe =>
  exact("Number in the crew", due.personnel, said.personnel);
const floor = (due: { floor?: number }, said: { floor?: number }): Maybe =>
  exact("Floor", due.floor, said.floor, floorName);

function address(due: string | undefined, said: string | undefined): Maybe {
  const fits = due && said ? sameAddress(due, said) : undefined;
  return due !== undefined && judged("Address", fits, `"${said}"`, due);
}

function units(name: string, due: string[], said: string[] | undefined, signs: CallSigns): Fact {
  const list = (some: string[]): string => some.map(signs.spoken).join(", ");
  const strangers = said?.filter((unit) => !due.includes(unit)) ?? [];
  if (strangers.length > 0) return judged(name, false, list(strangers), list(due));
  const left = due.filter((unit) => !said?.includes(unit));
  if (left.length > 0) return { name, result: "missed", detail: `Not heard: ${list(left)}.` };
  return judged(name, true, "", list(due));
}

function place(due: ReportOf<"par" | "can">, said: Partial<ReportOf<"par" | "can">>): Maybe {
  if (due.floor !== undefined) {
    return said.inside === false && said.floor === undefined
      ? judged("Floor", false, "outside", floorName(due.floor))
      : floor(due, said);
  }
  const isOut = said.floor === undefined ? said.inside === false || said.side : false;
  const fits = isOut === undefined ? undefined : isOut !== false;
  return judged("Location", fits, floorName(said.floor ?? 1), "outside");
}

function distress(
  due: ReportOf<"mayday" | "mayday_readback">,
  said: Partial<ReportOf<"mayday" | "mayday_readback">>,
  { signs, to, identified, message }: Setting,
): Maybe[] {
  const isCaller = message.to === undefined;
  const named = isCaller ? (said.who || identified ? said.unit : undefined) : said.unit;
  const who = named ?? (said.kind && to === due.unit ? to : undefined);
  const fits = due.what && said.what ? troubleFits(due.what, said.what) : undefined;
  return [
    exact("Who", due.unit, who, signs.spoken),
    due.what !== undefined && judged("What is wrong", fits, `"${said.what}"`, `"${due.what}"`),
    exact("Where: floor", due.floor, said.floor, floorName),
    due.side && said.area && !said.side
      ? given("Where: side or room", true)
      : exact("Where: side or room", due.side, said.side, side),
    due.task && given("Assignment", said.task),
    isCaller && due.air !== undefined && given("Air left", said.air),
    isCaller && due.needs !== undefined && given("What you need", said.needs),
  ];
}

function sizeUp(due: ReportOf<"bir">, said: Partial<ReportOf<"bir">>, setting: Setting): Maybe[] {
  const { profile, parser, truth } = setting;
  if (!truth.structure) return [given("What you see", said.kind)];
  const [model] = parser.read(`on scene, two story ${due.use}, smoke showing`).reports.slice(-1);
  const occupancy = model?.kind === "bir" ? model.occupancy : undefined;
  const elements = {
    side: exact("Side you are on", due.side, said.side, side),
    stories: exact("Stories", due.stories, said.stories),
    construction: exact(
      "Construction type",
      due.constructionType,
      said.constructionType,
      (type) => `type ${type}`,
    ),
    occupancy:
      exact("Occupancy", occupancy, said.occupancy, plain) ??
      given("Occupancy", said.use ?? said.occupancy),
    conditions: exact("What is showing", due.showing, said.showing, (seen) => `${seen} showing`),
    command: undefined,
    "360 intent": undefined,
  };
  return [
    ...profile.conventions.birElements.map((element) => elements[element]),
    ifStated(exact("Fire floor", due.fireFloor, said.fireFloor, floorName)),
  ];
}

const CHECKS: Checks = {
  bir: sizeUp,
  mayday: distress,
  mayday_readback: (due, said, setting) => [
    given("MAYDAY acknowledged", said.kind),
    ...distress(due, said, setting),
  ],
  dispatch: (due, said, { signs }) => [
    given("Box number", said.box),
    due.alarm === undefined
      ? given("Type of call", said.callType)
      : exact("Which alarm", due.alarm, said.alarm),
    address(due.address, said.address),
    units("Units due", due.units ?? [], said.units, signs),
    exact("Talkgroup", due.talkgroup, said.talkgroup),
  ],
  responding: (due, said) => [
    given("Responding", said.kind),
    exact("Number aboard", due.personnel, said.personnel),
  ],
  size_up_360: (due, said) => [
    exact("Stories on side Alpha", due.storiesAlpha, said.storiesAlpha),
    exact("Stories on side Charlie", due.storiesCharlie, said.storiesCharlie),
    exact("Basement and its conditions", due.basement, said.basement),
    exact("Basement entrance", due.basementEntrance, said.basementEntrance, (has) =>
      has ? "an outside entrance" : "no outside entrance",
    ),
    exact("Occupants", due.occupants, said.occupants),
  ],
  entry: (due, said) => [
    given("Way in", said.side ?? said.entrance),
    floor(due, said),
    exact("Task", due.task, said.task, plain),
    count(due, said),
  ],
  exit: (due, said) => [given("Out of the building", said.kind), count(due, said)],
  par: (due, said) => [
    count(due, said),
    place(due, said),
    exact("Members missing", due.missing, said.missing),
  ],
  can(due, said, { truth }) {
    const here = truth.structure?.floors.find((each) => each.floor === due.floor)?.condition;
    const fits = here && said.conditions ? conditionsFit(here, said.conditions) : undefined;
    return [
      place(due, said),
      here
        ? judged("Conditions", fits, `"${said.conditions}"`, due.conditions ?? here)
        : given("Conditions", said.conditions),
      given("Actions", said.actions),
      given("Needs, or none", said.needs),
      ifStated(count(due, said)),
    ];
  },
  progress_report: (due, said) => [
    address(due.address, said.address),
    exact("Stories", due.stories, said.stories),
    given("Conditions", said.conditions),
    given("Actions", said.actions),
    given("Units held or released", said.resources),
    ifStated(exact("Construction type", due.constructionType, said.constructionType)),
  ],
  transfer_briefing: (due, said, { signs }) => [
    units("Each crew inside", due.units ?? [], said.units, signs),
    given("Their places", said.places),
    given("Their tasks", said.tasks),
    given("Their counts", said.counts),
  ],
  order: (due, said) =>
    due.task === "rescue"
      ? [given("The rescue", said.kind), floor(due, said)]
      : [given("A task", said.task)],
  acknowledgement: (due, said) =>
    due.task
      ? [exact("Task read back", due.task, said.task, plain), ifStated(floor(due, said))]
      : [given("Acknowledged", said.kind)],
  benchmark: (due, said) => [given(words(due.name ?? "benchmark"), said.kind)],
  notification: (due, said) => [given(words(due.about ?? "notification"), said.kind)],
  resource_request: (due, said) => [given(`Ask for the ${words(due.resource ?? "")}`, said.kind)],
  tone_request: (due, said) => [exact("Which tone", due.tone, said.tone)],
  restriction: (due, said) => [exact("Restriction", due.action, said.action)],
  all_clear: (_, said) => [given("All clear", said.kind), given("Mode", said.strategy)],
  command_established: (_, said) => [given("Take command", said.kind)],
  command_transferred: (_, said) => [given("Take command", said.kind)],
  mayday_mention: (due, said, { signs }) => [exact("Whose", due.unit, said.unit, signs.spoken)],
  button: (due, said, { signs, to }) => [
    exact("Whose button", due.unit, said.kind && (said.unit ?? to), signs.spoken),
  ],
  duration_reminder(due, said) {
    const gap = said.minutes === undefined ? undefined : said.minutes - (due.minutes ?? 0);
    const fits = gap === undefined ? undefined : Math.abs(gap) <= 1;
    return [judged("Minutes since dispatch", fits, String(said.minutes), String(due.minutes))];
  },
};

/** With nothing said, these are the elements that the report calls for. */
export function factsOf(due: Report, said: Partial<Report>, setting: Setting): Fact[] {
  const check = CHECKS[due.kind] as
    | ((due: Report, said: Partial<Report>, setting: Setting) => Maybe[])
    | undefined;
  const facts = check?.(due, said, setting) ?? [given(topicOfReport(due).title, said.kind)];
  return facts.filter((fact) => fact !== false && fact !== undefined);
}
