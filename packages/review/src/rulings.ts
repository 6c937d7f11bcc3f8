// A reviewer's rulings on unconfirmed claims. Like corrections, they are laid over the log.
import type { ClaimView, FiregroundEvent } from "@fireground/model";
import { type Annotation, type AnnotationDraft, inForce } from "./case-file.ts";

type Ruling = Extract<AnnotationDraft, { kind: "ruling" }>;

export function rulingOn({ id, at, event, summary }: ClaimView, action: Ruling["action"]): Ruling {
  const text = `${action === "confirm" ? "Confirmed" : "Dismissed"}: ${summary}`;
  return { kind: "ruling", at, target: event ?? "", claim: id, action, text };
}

/** The transmission itself, its late transcript, or something that changed its words. */
function givesWords(event: FiregroundEvent, target: string): boolean {
  if (event.type === "correction") return event.target === target;
  return (
    event.type === "voice" &&
    [event.id, event.transcribes, event.reading?.amends?.target].includes(target)
  );
}

/** Each ruling becomes the action of a dispatcher who had made it as soon as the words were known. */
export function withRulings(
  events: FiregroundEvent[],
  annotations: Annotation[],
): FiregroundEvent[] {
  const rulings = inForce(annotations).filter((each) => each.kind === "ruling");
  const ruled = [...events];
  for (const ruling of new Map(rulings.map((each) => [each.claim, each])).values()) {
    const { id, at, user, claim, action, target } = ruling;
    const position = ruled.findLastIndex((event) => givesWords(event, target));
    if (position >= 0)
      ruled.splice(position + 1, 0, { type: "claim_action", id, at, user, claim, action });
  }
  return ruled;
}
