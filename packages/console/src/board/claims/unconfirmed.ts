// Which unconfirmed claims belong where on the board.
import type { ClaimView, IncidentView, MaydayView } from "@fireground/model";

export const unconfirmedOn = ({ claims }: IncidentView): ClaimView[] =>
  claims.filter(({ outcome }) => outcome === null);

export const claimsOfCrew = (incident: IncidentView, unit: string | null): ClaimView[] =>
  unconfirmedOn(incident).filter((claim) => claim.unit === unit);

const endsMayday = ({ kind }: ClaimView): boolean =>
  kind === "rescue_progress" || kind === "mayday_cleared";

/** With several MAYDAYs open, words that fit none of them have nothing to confirm. */
export const isOfNoMayday = (claim: ClaimView): boolean =>
  endsMayday(claim) && claim.maydays.length === 0;

/** Those that would end this MAYDAY, may be meant to, or would bring out its crew. */
export function claimsOfMayday(incident: IncidentView, mayday: MaydayView): ClaimView[] {
  const number = incident.maydays.indexOf(mayday) + 1;
  return unconfirmedOn(incident).filter((claim) =>
    endsMayday(claim)
      ? claim.maydays.includes(number) || isOfNoMayday(claim)
      : claim.unit !== null && claim.unit === mayday.unit,
  );
}

export const claimsOfEvacuation = (incident: IncidentView): ClaimView[] =>
  unconfirmedOn(incident).filter((claim) => !endsMayday(claim) && claim.kind !== "button");
