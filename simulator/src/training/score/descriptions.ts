// Whether free words describe the truth. Undefined means that they describe nothing.
import type { Condition } from "../protocol/index.ts";

const DENIED = /\b(?:no|zero|negative|without)\s+(?:\w+\s+)?(?:smoke|fire|flames?|heat)\b/gi;
const FIRE = /\b(?:fire|flames?|rollover|(?:high|heavy|extreme|intense) heat|very hot)\b/i;
const HAZARD = /\b(?:smok\w*|heat|hot|haze|hazy|warm|(?:zero|no|poor|low|limited) vis\w*)\b/i;
const MILD = /\b(?:light (?:smoke|haze)|good vis\w*|no heat)\b/i;
const CLEAR = /\b(?:clear|nothing|good vis\w*)\b/i;

/** Lenient: two officers may grade the same smoke differently, but not mistake it for none. */
export function conditionsFit(truth: Condition, said: string): boolean | undefined {
  const affirmed = said.replace(DENIED, " ");
  const isKnockedDown = /knock/i.test(said);
  const hasFire = FIRE.test(affirmed) && !isKnockedDown;
  if (hasFire) return truth === "fire";
  if (isKnockedDown || HAZARD.test(affirmed)) {
    return truth === "smoke" || (truth === "fire" && !MILD.test(said));
  }
  return affirmed !== said || CLEAR.test(said) ? truth === "clear" : undefined;
}

const TROUBLES = [
  /trap|pinn|stuck|caught|tangle|wires|ceiling|collapse|debris|can'?t (?:move|get out)/i,
  /lost|disorient|separat|off the (?:hose ?)?line|turned around|cut off|can'?t find|missing|unaccounted/i,
  /\bair\b/i,
  /injur|hurt|broke|\bleg\b|unconscious|unresponsive|\bdown\b|\bfell\b|fallen|burn/i,
];

export function troubleFits(truth: string, said: string): boolean | undefined {
  const saidKinds = TROUBLES.filter((kind) => kind.test(said));
  const trueKinds = TROUBLES.filter((kind) => kind.test(truth));
  // A drill's author may word a trouble that is none of these.
  if (trueKinds.length === 0) return true;
  return saidKinds.length > 0 ? saidKinds.some((kind) => trueKinds.includes(kind)) : undefined;
}

/** The number and the street's name; "Road" or "Rd" makes no difference. */
export function sameAddress(truth: string, said: string): boolean {
  const parts = (address: string): string[] => address.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const heard = parts(said);
  return parts(truth)
    .slice(0, 2)
    .every((part) => heard.includes(part));
}
