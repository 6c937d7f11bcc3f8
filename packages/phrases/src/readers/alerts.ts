// Sudden events, urgent calls, tones and emergency buttons.
import { COMMAND } from "@fireground/model";
import type { Mark } from "../lexicon/scan.ts";
import { isStated, moodOf, stated } from "../turns/mood.ts";
import { calledUnits } from "../turns/subject.ts";
import type { Turn } from "../turns/turn.ts";

export function readSuddenEvent(turn: Turn): void {
  const event = stated(turn, "sudden_event");
  if (event && !turn.has("dispatching")) turn.add("sudden_event", event, { event });
}

export function readSafetyMessage(turn: Turn): void {
  const message = stated(turn, "safety_message", "planned");
  if (message && !turn.has("copy", turn.before(message, 2))) turn.add("safety_message", message);
}

export function readPriorityTraffic(turn: Turn): void {
  const call = stated(turn, "priority_traffic");
  if (!call || turn.has("restriction")) return;
  const isRelayed = turn.byDispatch && turn.follows(call, "have had with called calling");
  if (isRelayed || turn.has("go_ahead", turn.around(call, 3, 1)))
    turn.refuse(call, "it answers or relays the call");
  else turn.add("priority_traffic", call);
}

export function readToneRequest(turn: Turn): void {
  if (turn.byDispatch) return;
  for (const tone of turn.all("tone")) {
    if (isStated(turn, tone, "wanted", "asked")) turn.add("tone_request", tone, { tone });
  }
}

export function readButton(turn: Turn): void {
  const mark = buttonTalk(turn);
  if (!mark || turn.gave("mayday", "mayday_readback")) return;
  const [called] = calledUnits(turn);
  const accidental = turn.all("accidental").find((said) => moodOf(turn, said) === "stated");
  if (accidental && !turn.has("distress") && !turn.has("challenge")) {
    const named = turn.byControl ? turn.company(turn.body) : undefined;
    turn.add("button", accidental, { about: "accidental", unit: called ?? named });
  } else if (turn.byControl || turn.speaker === undefined) {
    const isNotice = turn.receiver === COMMAND || (!called && !turn.has("challenge"));
    turn.add("button", mark, {
      about: isNotice ? "notice" : "challenge",
      unit: called ?? turn.company(turn.body),
    });
  }
}

/** While a button is open, "accidental" and "are you okay" are about it without naming it. */
function buttonTalk(turn: Turn): Mark | undefined {
  const button = turn.first("button");
  if (button) return button;
  if (turn.context.asked === "button") return turn.first("accidental") ?? turn.first("challenge");
  if (turn.byDispatch && turn.says("deny")) return turn.first("challenge");
  const activation = turn.first("accidental_activation");
  return activation && !turn.says("alarm system detector", turn.body) && !turn.has("evacuees")
    ? activation
    : undefined;
}
