// Marks how a transmission was put: who called whom, and how much of the air it took.
import { ALL_UNITS, COMMAND, companyOf, ECC, isUnit } from "@fireground/model";
import type { SayCue } from "../history.ts";
import type { Moment, Point } from "../protocol/index.ts";
import { resultOf, type Sheet, type Spoken } from "./sheet.ts";

type Model = Pick<SayCue, "message" | "text">;

/** A call with nothing after it, as when raising somebody. */
const BARE_CALL_WORDS = 6;
const SPARE_WORDS = 15;

const wordsIn = (text: string): number => text.split(/\s+/).filter(Boolean).length;

/** Each transmission is marked once, under the first moment that it served. */
export function markManner(sheet: Sheet, moment: Moment, sent: Spoken, model?: Model): void {
  const { id, cutOff } = sent.transmission;
  if (sheet.homes.has(id)) return;
  sheet.homes.set(id, moment);
  // Being bumped is nobody's fault.
  if (cutOff && cutOff !== "time_out") return;
  moment.points.push(...callPoints(sheet, sent, model), airtimePoint(sheet, sent, model));
}

function callPoints(sheet: Sheet, { attempt }: Spoken, model: Model | undefined): Point[] {
  const { run, seat } = sheet;
  const { call, truth, reading } = attempt;
  const kinds = (model?.message.reports ?? reading.reports).map(({ kind }) => kind);
  const dueTo = model?.message.to;
  // A MAYDAY and a dispatch have openings of their own.
  if (!dueTo && (kinds.includes("mayday") || kinds.includes("dispatch"))) return [];
  const unit = companyOf(seat.radio);
  const hasCommand = truth.commander === unit;
  const from = call.from && companyOf(call.from);
  const isOwnName = from === unit || (hasCommand && from === COMMAND);
  const sender = run.signs.spoken(hasCommand && seat.role === "commander" ? COMMAND : unit);
  const point = (name: string, isRight: boolean, detail: string): Point =>
    sheet.point("order_model", "phrase.order", {
      name,
      result: resultOf(isRight),
      detail: isRight ? undefined : detail,
    });
  const named = point("Said who was calling", isOwnName, `Give your call sign: ${sender}.`);
  if (!dueTo) return [named];
  const order = run.options.profile.conventions.callOrder;
  const receiver = dueTo === ALL_UNITS ? "all units" : run.signs.spoken(dueTo);
  const opening = order === "from" ? `${receiver} from ${sender}` : `${sender} to ${receiver}`;
  const to = call.to && companyOf(call.to);
  const isFree = kinds.some((kind) => ["order", "can_request", "par_request"].includes(kind));
  const isRightParty =
    to !== undefined &&
    (isFree || to === dueTo || isSameDesk(to, dueTo, truth.commander, hasCommand));
  const isInOrder = order === "either" || (call.callOrder ?? order) === order;
  return [
    named,
    point("Called in the right order", isRightParty && isInOrder, `Say "${opening}".`),
  ];
}

/** Command is also its unit, and what Command tells the ECC it may as well tell everyone. */
function isSameDesk(to: string, dueTo: string, commander: string, hasCommand: boolean): boolean {
  if (hasCommand && !isUnit(dueTo)) return to === ECC || to === ALL_UNITS;
  return [to, dueTo].every((party) => party === COMMAND || party === commander);
}

function airtimePoint(sheet: Sheet, { transmission, attempt }: Spoken, model?: Model): Point {
  const { startMs, endMs, reports, text } = transmission;
  const count = wordsIn(text);
  const point = (name: string, fault: string | false): Point =>
    sheet.point("airtime", "phrase.too-long", {
      name,
      result: resultOf(!fault),
      detail: fault || undefined,
    });
  const isBareCall = attempt.call.to !== undefined && count <= BARE_CALL_WORDS;
  if (attempt.unconfirmed) {
    const doubt = attempt.unconfirmed.doubt ?? "it does not cover the whole crew";
    return point("Clear", `This had to be asked again: ${doubt}.`);
  }
  if (reports.length === 0 && !isBareCall && model?.message.reports.length !== 0) {
    return point("Clear", "Nobody could make a report of this.");
  }
  const seconds = Math.round((endMs - startMs) / 1000);
  const modelCount = model && wordsIn(model.text);
  if (modelCount && count > modelCount * 1.5 + SPARE_WORDS) {
    return point("Brief", `${count} words, where ${modelCount} would do.`);
  }
  const { longTransmissionSeconds } = sheet.run.options.profile.timers;
  return point("Brief", seconds > longTransmissionSeconds && `It held the air for ${seconds} s.`);
}
