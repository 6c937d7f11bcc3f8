// Turns the learned scores into a possible MAYDAY or evacuation. The words give the score, and the
// context says how high it must be. It runs after the grammar, and only ever adds concern.
import { COMMAND, type Profile, type Report, type Span } from "@fireground/model";
import type { Explanation } from "../explanation.ts";
import { isRoadTrouble } from "../readers/distress.ts";
import { isElsewhere } from "../readers/elsewhere.ts";
import { callFields } from "../readers/mayday-fields.ts";
import type { Range, Token } from "../text/token.ts";
import { calledUnits } from "../turns/subject.ts";
import { type Turn, UNSURE } from "../turns/turn.ts";
import { CONCERNS, type ConcernKind } from "./model.ts";
import { weigh, weightiestWords } from "./weigh.ts";

type Sensitivity = Profile["conventions"]["learnedReader"];

/** The log odds that each setting asks for. */
export const NEEDED = { hazardZone: 0.5, fire: 1.5, firegroundTalk: 2.5, unknown: 4.5, medical: 7 };
const SHIFTS = { low: 1.5, normal: 0, high: -1 };
/** Most of what is said during a rescue sounds like a call for help. */
const DURING_MAYDAY = 2;
/** The grammar understood every word of a proven claim, and found each harmless. */
const BESIDE_PROOF = 3;

function isProvenSafe(report: Report): boolean {
  const isFullCount = report.kind === "exit" || (report.kind === "par" && !report.missing);
  return isFullCount && report.proven === true;
}

function settingOf(turn: Turn): keyof typeof NEEDED {
  const { senderInside, crewsInside, callKind, asked } = turn.context;
  if (senderInside || asked === "button") return "hazardZone";
  // A dispatch tells of other people's trouble, whatever else is going on.
  if (turn.gave("dispatch")) return "medical";
  if (crewsInside || asked === "par") return turn.byDispatch ? "fire" : "hazardZone";
  if (callKind) return callKind;
  // With the start of a fire unheard, only the words can place the speaker at one.
  const isAtWork = turn.receiver === COMMAND || turn.byCommand || turn.has("felt_inside");
  return isAtWork ? "firegroundTalk" : "unknown";
}

function neededFor(kind: ConcernKind, turn: Turn, sensitivity: keyof typeof SHIFTS): number {
  const needed = NEEDED[settingOf(turn)] + SHIFTS[sensitivity];
  if (turn.reports.some(isProvenSafe)) return needed + BESIDE_PROOF;
  return needed + (kind === "distress" && turn.context.maydayOpen ? DURING_MAYDAY : 0);
}

/** The grammar has heard this already, or knows it for talk of something known. */
function isAccountedFor(kind: ConcernKind, turn: Turn): boolean {
  if (turn.has("drill") || isElsewhere(turn)) return true;
  if (kind === "evacuation") {
    const isOfSome = turn.reports.some(
      (report) => report.kind === "withdrawal" && (report.units ?? report.floor ?? report.area),
    );
    const isRead = turn.gave("evacuation", "evacuation_possible", "all_clear");
    // One crew told to get people out is being sent for them.
    const namesOccupants = turn.has("evacuees") || turn.has("occupant_hazard");
    if (namesOccupants && calledUnits(turn).length > 0 && !turn.has("danger")) return true;
    return turn.context.evacuating || isOfSome || isRead;
  }
  if (turn.gave("mayday", "mayday_possible", "mayday_readback", "mayday_cleared")) return true;
  if (isRoadTrouble(turn)) return true;
  const isOfRescue = turn.byControl || turn.gave("mayday_mention", "rescue_progress");
  return turn.context.maydayOpen === true && isOfRescue;
}

/** The weightiest words, the turn in which they start, and their tokens there. */
function evidenceOf(
  kind: ConcernKind,
  turns: readonly Turn[],
  opening: Turn,
): { turn: Turn; words: Range; weighed: string[] } {
  const { text, tokens } = opening;
  const spans = weightiestWords(text, kind);
  const tokenAt = ([offset]: Span = [0, 0]): number =>
    tokens.findLastIndex(({ start }) => start <= offset);
  const start = Math.max(0, tokenAt(spans[0]));
  const turn = turns.findLast((each) => each.start <= start) ?? opening;
  const lastEnd = spans.at(-1)?.[1] ?? 0;
  const end = Math.min(turn.end, tokens.findLastIndex((token) => token.start < lastEnd) + 1);
  return { turn, words: { start, end }, weighed: spans.map((span) => text.slice(...span)) };
}

const rounded = (score: number): number => Math.round(score * 10) / 10;

const STATUSES = new Set(["dispatch", "responding", "on_scene", "status", "acknowledgement"]);

/** Every word is a name or part of a status report, as in most of a county's traffic. */
function isOnlyStatus({ reports, tokens, body }: Turn): boolean {
  if (reports.length === 0 || !reports.every(({ kind }) => STATUSES.has(kind))) return false;
  const spans = reports.flatMap(({ words = {} }) => Object.values(words));
  const isRead = ({ symbol, word, start }: Token): boolean =>
    symbol !== undefined ||
    word === "is" ||
    spans.some(([from, to]) => from <= start && start < to);
  return tokens.slice(body.start, body.end).every(isRead);
}

/** The whole recording is weighed at once, since a cry is often cut across what look like calls. */
export function readConcerns(turns: readonly Turn[], sensitivity: Sensitivity): void {
  const [opening] = turns;
  if (!opening || sensitivity === "off" || turns.every(isOnlyStatus)) return;
  const scores = weigh(opening.text);
  for (const kind of CONCERNS) {
    const score = rounded(scores[kind]);
    if (score < NEEDED.hazardZone + SHIFTS[sensitivity]) continue;
    if (turns.some((turn) => isAccountedFor(kind, turn))) continue;
    const { turn, words, weighed } = evidenceOf(kind, turns, opening);
    if (score < neededFor(kind, turn, sensitivity)) continue;
    const fields = { score, weighed, confidence: UNSURE };
    if (kind === "evacuation") turn.add("evacuation_possible", words, fields);
    else
      turn.add("mayday_possible", words, {
        ...callFields(turn, words),
        ...fields,
        cause: "distress",
      });
  }
}

/** What it made of the recording, whether or not that gave a report. */
export function opinionsOf(
  turns: readonly Turn[],
  sensitivity: Sensitivity,
): Explanation["learned"] {
  const [opening] = turns;
  if (!opening || sensitivity === "off") return [];
  const scores = weigh(opening.text);
  return CONCERNS.map((concern) => {
    const { turn, weighed } = evidenceOf(concern, turns, opening);
    const needed = neededFor(concern, turn, sensitivity);
    return { concern, score: rounded(scores[concern]), needed, weighed };
  });
}
