import { loadProfile } from "@fireground/model/profiles";
import { describe, expect, it } from "vitest";
import { COMMAND, INSIDE, OUTSIDE, reads, refuses, roughen } from "../../test/tables.ts";
import { withCorrections } from "./corrections.ts";
import { unitJoiner } from "./spoken-units.ts";
import { tokenise } from "./tokenise.ts";

const join = unitJoiner(loadProfile("carroll-2025"));
const tokensOf = (text) => join(tokenise(text), { units: [] });
const words = (tokens) => tokens.map(({ word }) => word).join(" ");

/** Each row is `as said | as meant`. With no second half, it stays as it was said. */
function means(table: string) {
  it.each(table.trim().split(/\s*\n\s*/))("%s", (row) => {
    const [said, meant = said] = row.split(" | ");
    for (const form of [said, roughen(said)])
      expect(words(withCorrections(form, tokensOf(form))), form).toBe(words(tokensOf(meant)));
  });
}

describe("a corrected value takes the place of the first", () => {
  means(`
    Entering with three, correction, with four, pulling ceilings. | Entering with four, pulling ceilings.
    PAR of two, sorry, three. | PAR of three.
    Out with four, no, three. | Out with three.
    Out with four, no, wait, make that three. | Out with three.
    Out with four, actually three. | Out with three.
    Out with two, I mean three, sorry, four. | Out with four.
    Three personnel, sorry, four personnel, second floor. | Four personnel, second floor.
    Out with three on side Alpha, correction, two. | Out with two on side Alpha.
    Going in with three. Correction, that's four, not three. | Going in with four.
    Entering with three and two lines, make that four. | Entering with four and two lines.
    Engine 91, sorry, Engine 31 is out with two. | Engine 31 is out with two.
    Engine 91, sorry, 31 is out. | Engine 31 is out.
    Engine 91 is out with two, correction, Engine 31. | Engine 31 is out with two.
    On the first, correction, second floor. | On the second floor.
    On the second floor with three, sorry, third floor. | On the third floor with three.
    Second floor, I mean third. | Third floor.
    Trapped on the first floor, correction, the basement. | Trapped on the basement.
    Side Alpha, correction, Bravo, with three. | Side Bravo, with three.
    Side Alpha, first floor, with three, correction, side Bravo, second floor. | Side Bravo, second floor, with three.
    We're going offensive, correction, defensive. | We're going defensive.
    Two story, make that three story, wood frame. | Three story, wood frame.
    Firefighter Dietz, correction, Firefighter Okafor, is trapped. | Firefighter Okafor is trapped.
    Engine 91 is out with three. Check that, Command, out with two. | Engine 91 is out with two.
    Engine 91 is out with three. Correction, Engine 91 has two. | Engine 91 is out with two.
    40 Bethel Road, correction, 42 Bethel Road. | 42 Bethel Road.
  `);
});

describe("a sentence said again takes the place of the first", () => {
  means(`
    The mayday is cleared. Disregard, the mayday is not cleared. | The mayday is not cleared.
    We're out, correction, we're coming out. | We're coming out.
    Engine 91 is out, sorry, Engine 31 is out. | Engine 31 is out.
    Fire is under control, check that, fire is not under control. | Fire is not under control.
  `);
});

describe("what does not line up stays as it was said", () => {
  means(`
    Out with three, sorry, one is still inside.
    PAR of three, no, one missing.
    Engine 91 is out with three, sorry, Engine 31 is still inside.
    We're out, correction, we're still on the stairs.
    I'm trapped, sorry, I'm on the second floor.
    Fire on the first floor, no basement.
    Fire on the first floor, no second floor involvement.
    Out with two, no one hurt.
    Going in with three, no two out yet.
    Smoke showing, no fire.
    PAR of three, wait one.
    Primary search is negative with secondary search underway.
    Primary negative, secondary negative.
    We're on the first floor, check that second floor bedroom.
    Two story, make it a second alarm.
  `);
});

reads("entry", OUTSIDE, "Entering side Alpha with three, correction, four. | personnel=4");
reads("par", INSIDE, "Engine 91 has a PAR of two, sorry, three. | personnel=3");
reads(
  "mayday",
  INSIDE,
  `Mayday, mayday, mayday, trapped on the second floor, side Alpha, correction, third floor. | floor=3 where=*
  Mayday, mayday, mayday, Firefighter Dietz, sorry, Firefighter Okafor, trapped. | name=Okafor`,
);
refuses(
  ["mayday_cleared"],
  COMMAND,
  "The mayday is cleared, correction, the mayday is not cleared.",
);
