import { hash } from "node:crypto";
import { type FiregroundEvent, LIMITS, markedRowId } from "@fireground/model";

/** Logs hold ids made from these, so a field added here would double every file that is sent again. */
const TELLING_FIELDS = [
  "at",
  "type",
  "incident",
  "talkgroup",
  "from",
  "radioId",
  "text",
  "status",
  "units",
];
const MARK_CHARS = markedRowId("", hash("sha256", "")).length;

/** The same for the same row of the same file, and for no row of another `export.csv`. */
export function distinctId(event: FiregroundEvent): string {
  const place = (event.id ?? "").slice(MARK_CHARS - LIMITS.nameChars);
  return markedRowId(place, hash("sha256", JSON.stringify(event, TELLING_FIELDS)));
}
