// The incident machine's context: plain data, replaced and never mutated. Times are epoch ms.
import type {
  Benchmark,
  CallClass,
  Claim,
  ClaimView,
  IncidentView,
  Side,
  Strategy,
  Task,
  UnitStatus,
} from "@fireground/model";

export interface KnownPlace {
  floor: number | null;
  side: Side | null;
  area: string | null;
}

export interface Stint extends KnownPlace {
  enteredMs: number;
  exitedMs: number | null;
  personnel: number;
  task: Task | null;
}

export interface Team {
  radio: string;
  personnel: number;
  countedMs: number | null;
}

/** One word of members who are out: the speaker, those named, or the one with a MAYDAY. */
export interface MembersOut {
  by?: string;
  self?: boolean;
  names?: string[];
  members?: number;
  mayday?: string;
}

export interface Company extends KnownPlace {
  id: string;
  status: UnitStatus;
  statusMs: number;
  /** As stated. */
  staffing: number | null;
  agency: string | null;
  dispatchedMs: number | null;
  respondedMs: number | null;
  arrivedMs: number | null;
  /** Alerted to make up a short or failed first alarm. */
  backup: boolean;
  stagingLevel: number | null;
  position: string | null;
  attachedTo: string | null;
  attachedPersonnel: number;
  task: Task | null;
  /** How many went in, less any now apart; every later count is held against it. */
  crew: number;
  crewAssumed: boolean;
  /** How many have come out, or been carried out, ahead of the crew; and who said so. */
  apart: number;
  membersOut: MembersOut[];
  inside: number;
  /** The officer has reported out; anyone still counted inside is missing. */
  reportedOut: boolean;
  unaccounted: number;
  /** The radio that said "all but me". */
  missingRadio: string | null;
  mismatch: { expected: number; reported: number } | null;
  /** When it last gave a count, full or short. */
  countedMs: number | null;
  /** When its own words last put it inside. */
  seenInsideMs: number | null;
  /** Who reported the crew in; two or more when it went in as separate teams. */
  teams: Team[];
  stints: Stint[];
}

export interface Mayday {
  /** Stays the same when a nameless caller is identified. */
  key: string;
  unit: string | null;
  radio: string | null;
  talkgroup: string | null;
  declaredMs: number;
  lastCalledMs: number;
  /** Whether `radio` is the member's own, where the call showed it. */
  self: boolean | null;
  who: string | null;
  what: string | null;
  where: string | null;
  /** The floor and side in `where`, against which a readback is held. */
  floor: number | null;
  side: Side | null;
  air: string | null;
  name: string | null;
  task: Task | null;
  needs: string | null;
  lastKnown: (KnownPlace & { task: Task | null; personnel: number | null }) | null;
  acknowledgedMs: number | null;
  ricDeployedMs: number | null;
  locatedMs: number | null;
  extricatedMs: number | null;
  clearedMs: number | null;
}

export interface RollCrew extends KnownPlace {
  unit: string;
  status: "waiting" | "called" | "accounted" | "mismatch" | "no_answer";
  expected: number;
  reported: number | null;
  answeredMs: number | null;
}

export interface Roll {
  startedMs: number;
  endedMs: number | null;
  /** Called of everyone, not of named crews. */
  general: boolean;
  crews: RollCrew[];
}

export interface Pullout {
  kind: "evacuation" | "withdrawal";
  orderedMs: number;
  orderedBy: string | null;
  toneMs: number | null;
  crews: { unit: string; outMs: number | null }[];
  endedMs: number | null;
  strategy: Strategy | null;
}

export interface EntryLog {
  name: string | null;
  unit: string | null;
  task: Task | null;
  inMs: number | null;
  outMs: number | null;
  airInPsi: number | null;
  airOutPsi: number | null;
}

/** A claim of safety that the gate held back. */
export interface HeldClaim
  extends Omit<ClaimView, "kind" | "maydays" | "summary" | "question" | "at" | "settledAt"> {
  report: Claim;
  atMs: number;
  radioId: string | null;
  talkgroup: string | null;
  settledMs: number | null;
}

export type Milestone =
  Benchmark | "arrival" | "bir" | "size_up_360" | "entry" | "two_out" | "ric" | "rid";

export interface Facts {
  id: string;
  openedMs: number;
  closedMs: number | null;
  fromCad: boolean;
  callType: string | null;
  callClass: Omit<CallClass, "callTypes" | "keywords"> | null;
  address: string | null;
  box: string | null;
  hydrant: boolean;
  alarm: number;
  talkgroup: string | null;
  /** The talkgroup is the profile's guess, so what is heard may overrule it. */
  talkgroupAssumed: boolean;
  companies: Company[];
  commander: string | null;
  commandRadio: string | null;
  commandName: string | null;
  positions: IncidentView["positions"];
  milestones: Partial<Record<Milestone, number>>;
  benchmarks: Benchmark[];
  building: IncidentView["building"];
  /** What the 360 reports themselves have said of the front. */
  storiesAlpha: number | null;
  arrivalSide: Side | null;
  occupants: IncidentView["occupants"];
  knownRescue: boolean;
  investigating: boolean;
  waterSource: string | null;
  fillSite: string | null;
  stagingArea: string | null;
  ric: { unit: string; personnel: number | null }[];
  accountabilityLevel: number;
  entryControl: EntryLog[];
  requests: { atMs: number; by: string | null; what: string; makeUp: string | null }[];
  maydays: Mayday[];
  rolls: Roll[];
  pullouts: Pullout[];
  claims: HeldClaim[];
}

/** The most companies, and the most of each kind of record, that one incident keeps. */
export const MAX_RECORDS = 300;

export const NOWHERE: KnownPlace = { floor: null, side: null, area: null };

export function newFacts(id: string, openedMs: number): Facts {
  return {
    id,
    openedMs,
    closedMs: null,
    fromCad: false,
    callType: null,
    callClass: null,
    address: null,
    box: null,
    hydrant: true,
    alarm: 1,
    talkgroup: null,
    talkgroupAssumed: true,
    companies: [],
    commander: null,
    commandRadio: null,
    commandName: null,
    positions: [],
    milestones: {},
    benchmarks: [],
    building: {
      stories: null,
      storiesCharlie: null,
      constructionType: null,
      occupancy: null,
      use: null,
      showing: null,
      basement: null,
      basementEntrance: null,
      fdc: null,
    },
    storiesAlpha: null,
    arrivalSide: null,
    occupants: null,
    knownRescue: false,
    investigating: false,
    waterSource: null,
    fillSite: null,
    stagingArea: null,
    ric: [],
    accountabilityLevel: 1,
    entryControl: [],
    requests: [],
    maydays: [],
    rolls: [],
    pullouts: [],
    claims: [],
  };
}

export function newCompany(id: string, atMs: number): Company {
  return {
    id,
    status: "dispatched",
    statusMs: atMs,
    staffing: null,
    agency: null,
    dispatchedMs: null,
    respondedMs: null,
    arrivedMs: null,
    backup: false,
    stagingLevel: null,
    position: null,
    attachedTo: null,
    attachedPersonnel: 0,
    task: null,
    floor: null,
    side: null,
    area: null,
    crew: 0,
    crewAssumed: false,
    apart: 0,
    membersOut: [],
    missingRadio: null,
    inside: 0,
    reportedOut: false,
    unaccounted: 0,
    mismatch: null,
    countedMs: null,
    seenInsideMs: null,
    teams: [],
    stints: [],
  };
}
