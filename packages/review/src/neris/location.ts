// An address as NERIS wants it, in parts. What cannot be told apart for sure is given whole.
export interface Location {
  number?: number;
  street?: string;
  street_postfix?: string;
  additional_info?: string;
}

const POSTFIXES: Record<string, string> = {
  ALLEY: "ALY",
  AVENUE: "AVE",
  BOULEVARD: "BLVD",
  CIRCLE: "CIR",
  COURT: "CT",
  DRIVE: "DR",
  HIGHWAY: "HWY",
  LANE: "LN",
  PARKWAY: "PKWY",
  PIKE: "PIKE",
  PLACE: "PL",
  ROAD: "RD",
  STREET: "ST",
  TERRACE: "TER",
  TRAIL: "TRL",
  WAY: "WAY",
};
const FIELD_CHARS = 255;
const NOT_A_HOUSE = /\b(?:block|and|at|near|of)\b/i;

export function locationOf(address: string): Location {
  const whole = address.trim().slice(0, FIELD_CHARS);
  const [, number, street, type = ""] =
    /^(\d{1,6}) ([\p{L}\d'’. -]+) (\p{L}+)\.?$/u.exec(whole) ?? [];
  const postfix = Object.entries(POSTFIXES).find((names) =>
    names.includes(type.toUpperCase()),
  )?.[0];
  if (!postfix || NOT_A_HOUSE.test(whole)) return { additional_info: whole };
  return { number: Number(number), street, street_postfix: postfix };
}
