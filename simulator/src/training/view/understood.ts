// What was made of a trainee's words, in plain terms.
import { type CallSigns, floorName, type Report } from "@fireground/model";
import { joined, SIDE_NAMES, words } from "@fireground/model/format";
import { topicOfReport } from "../topics.ts";

const UNSPOKEN = ["kind", "words", "confidence", "from", "to", "bare", "occupancy", "where"];

type Show = (value: never, signs: CallSigns) => string | false;

const FIELDS: Record<string, Show> = {
  floor: floorName,
  fireFloor: (floor: number) => `from ${floorName(floor)}`,
  side: (side: keyof typeof SIDE_NAMES) => `side ${SIDE_NAMES[side]}`,
  stories: (count: number) => `${count} story`,
  storiesAlpha: (count: number) => `${count} in front`,
  storiesCharlie: (count: number) => `${count} behind`,
  constructionType: (type: number) => `type ${type}`,
  showing: (seen: string) => `${seen} showing`,
  basement: (state: string) => (state === "none" ? "no basement" : `basement ${state}`),
  basementEntrance: (has: boolean) => (has ? "outside entrance" : "no outside entrance"),
  occupants: (state: string) => `occupants ${state}`,
  personnel: (count: number) => `with ${count}`,
  missing: (count: number) => `${count} missing`,
  plan: (plan: string) => plan !== "self" && plan,
  resource: words,
  minutes: (count: number) => `${count} minutes`,
  inside: (isInside: boolean) => !isInside && "outside",
  unit: (unit: string, signs) => signs.spoken(unit),
  units: (units: string[], signs) => units.map(signs.spoken).join(", "),
};

function fieldText(name: string, value: unknown, signs: CallSigns): string | false {
  if (UNSPOKEN.includes(name) || value === undefined) return false;
  const show = FIELDS[name];
  if (show) return show(value as never, signs);
  return typeof value === "boolean" ? value && name : String(value).replaceAll("_", " ");
}

export function understoodOf(reports: readonly Report[], signs: CallSigns): string[] {
  return reports.map((report) => {
    const { title } = topicOfReport(report);
    const fields = Object.entries(report).map(([name, value]) => fieldText(name, value, signs));
    return joined(
      [title === "Reply" ? words(report.kind) : title, joined([...new Set(fields)], ", ")],
      ": ",
    );
  });
}
