// The names of those who speak and are spoken to, in canonical form.

export const ECC = "ECC";
export const COMMAND = "Command";
export const ALL_UNITS = "All";
/** In place of a user, on a line that its own speaker went on to correct. */
export const THE_SPEAKER = "the speaker";

/** "E91-A" is a portable of company "E91". Any other name is returned as it is. */
export function companyOf(party: string): string {
  const dash = party.length - 2;
  const isPortable = dash > 0 && party[dash] === "-" && party.charCodeAt(dash + 1) >= 65;
  return isPortable ? party.slice(0, dash) : party;
}

/** The riding position of a portable: "B" for "E91-B". */
export function seatOf(party: string): string | undefined {
  return companyOf(party) === party ? undefined : party.slice(-1);
}

/** "Division 2" has the second floor. */
export function floorOfDivision(position: string): number | undefined {
  const floor = /^Division (\d+)$/.exec(position)?.[1];
  return floor === undefined ? undefined : Number(floor);
}

const POSITION =
  /^(?:Division .+|.+ (?:Group|Branch)|RIC|Safety|Staging|Entry Control|Operations|Interior|Roof|Water Supply|Rehab|Accountability)$/;

/** A position, such as "Division 2" or "RIC", is held by whichever unit was given it. */
export function isPosition(party: string): boolean {
  return POSITION.test(party);
}

/** A company or one of its portables, rather than dispatch, Command, everyone or a position. */
export function isUnit(party: string): boolean {
  return party !== ECC && party !== COMMAND && party !== ALL_UNITS && !isPosition(party);
}
