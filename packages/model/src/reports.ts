import { z } from "zod";
import { cautionSchema } from "./cautions.ts";
import { LIMITS } from "./limits.ts";
import {
  alarmSchema,
  basementSchema,
  benchmarkSchema,
  floorSchema,
  nameSchema,
  occupancySchema,
  occupantsSchema,
  personnelSchema,
  showingSchema,
  sideSchema,
  strategySchema,
  taskSchema,
  textSchema,
  toneSchema,
  unitListSchema,
  unitStatusSchema,
} from "./terms.ts";

/** Start and end offsets into the transmission's text. */
export const spanSchema = z.tuple([z.int().min(0), z.int().min(0)]);
export type Span = z.infer<typeof spanSchema>;

const common = z
  .object({
    /** Whom the report is about, when the words name a unit: "Engine 31 has the two out". */
    unit: nameSchema,
    /** This turn's speaker and receiver, when one recording holds several speakers. */
    from: nameSchema,
    to: nameSchema,
    /** Absent means certain. */
    confidence: z.number().min(0).max(1),
    /** The words behind each field; `kind` holds those that marked the report itself. */
    words: z.record(z.string(), spanSchema),
  })
  .partial().shape;

/** Every field is optional: one that was not said is absent. */
function report<Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, fields: Shape) {
  return z.object({ kind: z.literal(kind), ...common, ...z.object(fields).partial().shape });
}

/** `area` holds a place that is neither floor nor side, as spoken: "attic", "roof", "kitchen". */
const place = { floor: floorSchema, side: sideSchema, area: textSchema };
const stories = z.number().min(0.5).max(200);
const airPsi = z.int().min(0).max(10_000);
const building = {
  address: textSchema,
  stories,
  constructionType: z.int().min(1).max(5),
  occupancy: occupancySchema,
  /** The occupancy as spoken: "single family". */
  use: textSchema,
};
/** `who`, `what` and `where` hold the words as spoken; `unit` is the company in distress. */
const distress = {
  ...place,
  who: textSchema,
  what: textSchema,
  where: textSchema,
  air: textSchema,
  name: textSchema,
  task: taskSchema,
  needs: textSchema,
};
/** `self` is false for a call on someone else's behalf; `another` is "a second firefighter down". */
const caller = { self: z.boolean(), another: z.boolean() };
/** Which of the incident's MAYDAYs is meant, from 1. A dispatcher's entry can say; speech cannot. */
const numbered = { maydayNumber: z.int().min(1) };

/**
 * On a claim that someone is safe. The parser says whether the words prove it, and if not, why not.
 * With no `proven`, as in a structured report, the claim is taken as given.
 */
const proof = { proven: z.boolean(), doubt: textSchema };
/** Whom a crew's claim names: members by surname, and the speaker. `driver` is the speaker's own word. */
const vouched = { names: unitListSchema, self: z.boolean(), driver: z.boolean() };

/** On a report from the learned reader: its log odds, and the words that weighed most. */
const learned = { score: z.number(), weighed: z.array(textSchema).max(10) };

const statusReports = [
  report("dispatch", {
    callType: nameSchema,
    address: textSchema,
    box: nameSchema,
    units: unitListSchema,
    talkgroup: nameSchema,
    alarm: alarmSchema,
    /** Its units are added to a call that is under way. */
    added: z.boolean(),
  }),
  /** `agency` is a mutual aid unit's home, as spoken. */
  report("responding", { personnel: personnelSchema, agency: nameSchema, address: textSchema }),
  report("on_scene", { personnel: personnelSchema, address: textSchema }),
  /** Any other unit status, by voice. */
  report("status", {
    ...proof,
    status: unitStatusSchema,
    destination: textSchema,
    priority: z.int().min(1).max(5),
    stagingLevel: z.int().min(1).max(2),
    location: textSchema,
    reason: textSchema,
  }),
] as const;

const sizeUpReports = [
  /** `side` is where the unit arrived; `fireFloor` is where fire or smoke shows. */
  report("bir", { ...building, side: sideSchema, showing: showingSchema, fireFloor: floorSchema }),
  /** Who will walk the 360: "I'll be out on my 360", "unable, Engine 31 will take the 360". */
  report("size_up_plan", { plan: z.enum(["self", "assigned", "unable"]), assignedTo: nameSchema }),
  report("size_up_360", {
    storiesAlpha: stories,
    storiesCharlie: stories,
    basement: basementSchema,
    /** True for a walk-out or other outside entrance; false when there is said to be none. */
    basementEntrance: z.boolean(),
    showing: showingSchema,
    occupants: occupantsSchema,
  }),
  /** Occupant status, said outside a 360. */
  report("occupants", { occupants: occupantsSchema }),
  /** Basement conditions, said outside a 360: "fire is in the basement", "basement is clear". */
  report("basement", { basement: basementSchema }),
  /** An obvious or known rescue of a civilian. */
  report("known_rescue", place),
  report("investigating", {}),
  /** The water supply statement: laying out, a hydrant, a shuttle, tank water. */
  report("water_source", { source: textSchema }),
  report("fill_site", { location: textSchema }),
  /** A sprinkler or standpipe connection: known to be there, or taken care of. */
  report("fdc", { status: z.enum(["present", "covered"]) }),
  report("strategy", { ...proof, strategy: strategySchema }),
  report("benchmark", { name: benchmarkSchema }),
  report("progress_report", {
    ...building,
    final: z.boolean(),
    dimensions: textSchema,
    conditions: textSchema,
    actions: textSchema,
    lines: z.int().min(0).max(50),
    exposures: textSchema,
    /** Units held or remaining, or how long the work will last. */
    resources: textSchema,
  }),
] as const;

const accountabilityReports = [
  report("entry", {
    ...place,
    personnel: personnelSchema,
    /** The crew's part of one count given for several. It is assumed until the crew gives its own. */
    share: personnelSchema,
    task: taskSchema,
    /** They join those of the company already inside; or the crew that came out goes back. */
    more: z.boolean(),
    again: z.boolean(),
    /** A way in named without a side: "front door". */
    entrance: textSchema,
    airPsi,
  }),
  report("exit", {
    ...proof,
    ...vouched,
    personnel: personnelSchema,
    /** Those said to be still inside: "all but one". */
    missing: personnelSchema,
    /** Only so many members are out, and the crew goes on without them. */
    members: personnelSchema,
    side: sideSchema,
    airPsi,
    /** Command's "all crews are out". */
    all: z.boolean(),
  }),
  /** So many of the crew are inside, whatever was said before: "Ruiz is still upstairs". */
  report("still_inside", { personnel: personnelSchema }),
  /** "Are you out?" */
  report("exit_check", { units: unitListSchema }),
  report("can_request", { units: unitListSchema }),
  /** A crew's word on where it works. "No needs" fills `needs`. */
  report("can", {
    ...proof,
    ...place,
    personnel: personnelSchema,
    conditions: textSchema,
    actions: textSchema,
    needs: textSchema,
    task: taskSchema,
    /** True when the words put the crew inside, false when they put it outside or on the roof. */
    inside: z.boolean(),
  }),
  /** `units` is absent for the general call. */
  report("par_request", { units: unitListSchema }),
  report("par", {
    ...proof,
    ...vouched,
    ...place,
    personnel: personnelSchema,
    /** Members the officer cannot account for. */
    missing: personnelSchema,
    inside: z.boolean(),
  }),
  /** Command's "all units are PAR"; `out` when it also says that they have left the building. */
  report("par_complete", { ...proof, out: z.boolean() }),
  /** A two-out now in place. `staffedBy` marks those who do not count. */
  report("two_out", {
    personnel: personnelSchema,
    staffedBy: z.enum(["pump_operator", "command"]),
  }),
  /** A rapid intervention crew in place or being set up. */
  report("ric", { personnel: personnelSchema, side: sideSchema }),
  /** `unit` joins the crew of `crew`. */
  report("attach", { crew: nameSchema, personnel: personnelSchema }),
  report("accountability_level", { level: z.int().min(1).max(2) }),
  /** One member logged at the point of entry. */
  report("entry_control", {
    name: textSchema,
    direction: z.enum(["in", "out"]),
    task: taskSchema,
    airPsi,
  }),
] as const;

const emergencyReports = [
  /** A declaration, never a mention or a readback. */
  report("mayday", { ...distress, ...caller }),
  report("mayday_possible", {
    ...distress,
    ...caller,
    ...learned,
    cause: z.enum(["garbled", "distress"]),
  }),
  /** An answer to a MAYDAY, or its announcement to all units, with whatever it repeats. */
  report("mayday_readback", { ...distress, ...numbered }),
  /** Any other talk of a MAYDAY, questions included. */
  report("mayday_mention", {}),
  /** `unit` is the company whose MAYDAY ends, when one is named; `all` is "both MAYDAYs". */
  report("mayday_cleared", {
    ...numbered,
    ...proof,
    ...place,
    all: z.boolean(),
    /** The members whose MAYDAY ends, or who are said to be out, by surname. */
    names: unitListSchema,
    /** Members and companies said to be still in trouble. */
    except: unitListSchema,
  }),
  /** `joining` is a crew saying that it is going after the member in distress. */
  report("rescue_progress", {
    ...numbered,
    ...place,
    ...proof,
    stage: z.enum(["joining", "deployed", "located", "extricated"]),
    /** The members found or brought out, by surname. */
    names: unitListSchema,
  }),
  /** An order to crews, never news of occupants. */
  report("evacuation", {}),
  /** Words that sound like such an order. It changes no crew's state. */
  report("evacuation_possible", learned),
  report("withdrawal", { ...place, units: unitListSchema }),
  /** Leave to go back in after an evacuation. */
  report("all_clear", { ...proof, strategy: strategySchema }),
  /** Something that has happened, not a fear of it. */
  report("sudden_event", { event: z.enum(["collapse", "flashover", "backdraft", "release"]) }),
  /** A condition often heard of before a MAYDAY; `unit` is the crew being warned of it. */
  report("caution", { caution: cautionSchema }),
  report("priority_traffic", {}),
  report("safety_message", {}),
  report("tone_request", { tone: toneSchema }),
  /** Talk of an emergency button; `unit` is the radio's company. */
  report("button", { ...proof, about: z.enum(["notice", "challenge", "accidental"]) }),
] as const;

const commandFields = {
  name: nameSchema,
  mode: z.enum(["tactical", "strategic"]),
  /** The speaker says that it has not arrived: "I'm five minutes out". */
  enRoute: z.boolean(),
};

const commandReports = [
  /** `unit` is the new commander, when the words name one. */
  report("command_established", commandFields),
  report("command_transferred", commandFields),
  report("command_passed", { passedTo: nameSchema }),
  report("command_terminated", {}),
  /** Crews' places, tasks and counts recited between the old and the new commander. */
  report("transfer_briefing", {
    units: unitListSchema,
    places: z.boolean(),
    tasks: z.boolean(),
    counts: z.boolean(),
  }),
  /** `unit` takes a position, named as it is called: "Division 2", "Vent Group", "Safety". */
  report("assignment", { position: nameSchema, units: unitListSchema }),
  /** A direction to `units`, or else to the receiver. */
  report("order", { ...place, units: unitListSchema, task: taskSchema }),
  /** "Copy", with whatever it repeats. `bare` means that it repeats nothing. */
  report("acknowledgement", { ...place, bare: z.boolean(), task: taskSchema }),
  report("say_again", {}),
  /** `resource` is a key of the profile's `resources`; `units` were asked for by name. */
  report("resource_request", {
    resource: nameSchema,
    what: textSchema,
    units: unitListSchema,
    specialCall: z.boolean(),
    patients: z.int().min(0).max(10_000),
  }),
  /** The assignment is reduced; `units` are those sent home, `holding` those kept. */
  report("downgrade", { units: unitListSchema, holding: unitListSchema }),
  report("staging_area", { location: textSchema, stagingLevel: z.int().min(1).max(2) }),
] as const;

const talkgroupReports = [
  /** Asked for by Command or announced by dispatch; the speaker tells which. */
  report("restriction", { action: z.enum(["restrict", "lift"]) }),
  /** `whole` moves the incident's operations; otherwise `units`, or the receiver, move. */
  report("talkgroup_move", { talkgroup: nameSchema, units: unitListSchema, whole: z.boolean() }),
  report("duration_reminder", { minutes: z.int().min(0).max(10_000) }),
  report("duration_stop", {}),
  /** A dispatch duty heard being done, offered or answered. */
  report("notification", {
    about: z.enum([
      "fire_marshal",
      "utilities",
      "station_fills",
      "command_officer",
      "dedicated_dispatcher",
      "normal_operations",
      "rid",
      "staffing",
      "response_check",
    ]),
  }),
  report("ten_code", { code: nameSchema }),
] as const;

export const reportSchema = z.discriminatedUnion("kind", [
  ...statusReports,
  ...sizeUpReports,
  ...accountabilityReports,
  ...emergencyReports,
  ...commandReports,
  ...talkgroupReports,
]);
export type Report = z.infer<typeof reportSchema>;
export type ReportKind = Report["kind"];
export type ReportOf<Kind extends ReportKind> = Extract<Report, { kind: Kind }>;

export const reportListSchema = z.array(reportSchema).max(LIMITS.reportsPerEvent);

const saidSchema = z.object({
  /** A unit, a portable, "ECC", "Command" or a position such as "Division 2" or "RIC". */
  from: nameSchema.optional(),
  /** The same, or "All". */
  to: nameSchema.optional(),
  /** How the call was put: "sender to receiver" or "receiver from sender". */
  callOrder: z.enum(["to", "from"]).optional(),
  /** The name of the Command that calls or is called: "mill street". */
  command: nameSchema.optional(),
  /** It holds nothing but names. A recording with both ends of the hail is `answered`. */
  hail: z.enum(["made", "answered", "go_ahead"]).optional(),
  /** The text is a recogniser's invention or loop, and gave nothing. */
  invented: z.boolean().optional(),
  reports: reportListSchema,
});

/** What was read from one transmission. */
export const readingSchema = saidSchema.extend({
  /** It finishes or corrects the call `target`, which now reads as the two do together. */
  amends: z.object({ target: nameSchema, text: textSchema, reading: saidSchema }).optional(),
});
export type Reading = z.infer<typeof readingSchema>;
