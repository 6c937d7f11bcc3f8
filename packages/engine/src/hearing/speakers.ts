// Who is speaking: from the radio's id, then the words, then the conversation.
import { companyOf, ECC, type EventOf, isUnit, type Reading } from "@fireground/model";
import type { Doctrine } from "../doctrine.ts";
import type { Situation } from "./whereabouts.ts";

const CALL_SIGN = /^[A-Z]+\d+(?:-[A-Z])?$/;

type Keyed = Pick<EventOf<"voice">, "from" | "radioId">;

/** The sender that the radio system vouches for. A recorder's free-text tag is not one. */
export function radioSender(doctrine: Doctrine, { from, radioId }: Keyed): string | undefined {
  const given = from === undefined ? undefined : doctrine.signs.canonical(from);
  if (
    given &&
    (CALL_SIGN.test(given) ||
      !isUnit(given) ||
      Object.hasOwn(doctrine.profile.namedUnits, companyOf(given)))
  ) {
    return given;
  }
  return radioId === undefined ? undefined : doctrine.signs.ofRadio(radioId);
}

export function isSure({ profile }: Doctrine, { reports }: Reading): boolean {
  return reports.every(({ confidence = 1 }) => confidence >= profile.conventions.noteConfidence);
}

/** The radio system's word, the speaker's own, the radio's last owner, and last a recorder's tag. */
export function senderOf(
  { lastHeard, doctrine }: Situation,
  event: Keyed,
  reading: Reading,
  vouched: string | undefined,
): string | undefined {
  const { radioId, from: tag } = event;
  const owner = lastHeard.ownerOf(radioId);
  const named = vouched ?? (isSure(doctrine, reading) ? reading.from : undefined);
  if (radioId !== undefined && named !== undefined && (isUnit(named) || named === ECC))
    lastHeard.noteOwner(radioId, named);
  return (
    named ??
    owner ??
    reading.from ??
    (tag === undefined ? undefined : doctrine.signs.canonical(tag))
  );
}

/** Splits a recording's reports by speaker. The first turn is the radio's own, even if it is empty. */
export function turnsOf(reading: Reading, sender: string | undefined): Reading[] {
  if (reading.reports.every((report) => report.from === undefined)) return [reading];
  const turns: Reading[] = [{ ...reading, reports: [] }];
  for (const report of reading.reports) {
    const own = report.from === undefined || report.from === sender || report.from === reading.from;
    const turn = own
      ? turns[0]
      : turns.find((each, index) => index > 0 && each.from === report.from);
    if (turn) turn.reports.push(report);
    else turns.push({ from: report.from, to: report.to, reports: [report] });
  }
  return turns;
}
