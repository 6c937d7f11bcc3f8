import { expect, it } from "vitest";
import { COMMAND, DISPATCH, INSIDE, OUTSIDE, parser, reads, refuses } from "../../test/tables.ts";

reads(
  "caution",
  INSIDE,
  `We've got fire over our heads. | caution=fire_above unit=-
  There's fire running above us in the attic. | caution=fire_above
  Heavy fire overhead. | caution=fire_above
  I think the fire's below us. | caution=fire_below
  We may have fire under us. | caution=fire_below
  Smoke's coming up through the floorboards. | caution=fire_below
  We can't find the seat of the fire. | caution=seat_not_found
  Haven't located the fire yet. | caution=seat_not_found
  Still looking for the fire. | caution=seat_not_found
  Zero visibility on the second floor. | caution=no_visibility
  We have no visibility. | caution=no_visibility
  Can't see a thing up here. | caution=no_visibility
  We're getting low on air. | caution=low_air
  My bell's ringing. | caution=low_air
  My partner's bell just started. | caution=low_air
  Visibility's about two feet. | caution=no_visibility
  It's starting to roll over. | caution=near_flashover
  It's a hoarder house. | caution=hoarding
  They've got junk piled to the ceiling. | caution=hoarding
  We need more hose. | caution=short_of_hose
  We're going to need another fifty feet. | caution=short_of_hose
  The line won't reach. | caution=short_of_hose
  We don't have enough line. | caution=short_of_hose
  It's getting real hot in here. | caution=high_heat
  This room's about to flash. | caution=near_flashover
  The floor feels a little spongy. | caution=weak_floor
  There's a hole in the kitchen floor. | caution=weak_floor
  The ceiling's starting to sag. | caution=weak_roof
  We just lost two windows. | caution=windows_failing
  Our way out is blocked. | caution=exit_blocked
  I'm sending one out with a mask problem. | caution=member_sent_out
  Multiple sprinkler heads flowing. | caution=sprinklers_flowing`,
);

reads(
  "caution",
  COMMAND,
  "Command to Engine 91, you have fire above you. | caution=fire_above unit=E91",
);
reads(
  "caution",
  OUTSIDE,
  "Engine 31 to Engine 91, you've got fire under you. | caution=fire_below unit=E91",
);

refuses(
  ["caution"],
  INSIDE,
  `No fire above us.
  We don't have any fire below us.
  No high heat or hoarding.
  We are not low on air.
  Nobody's low on air.
  None of us are low on air.
  I don't think there's fire below us.
  The floor is not soft.
  No holes in the floor.
  We don't need more hose.
  It's not too hot.
  No signs of flashover.
  We found the seat of the fire.
  Visibility is good.
  We can't find the fire alarm panel.
  If we get low on air we'll come out.
  Checking for fire above us.
  The fire above us is knocked down.
  We had zero visibility earlier.
  Watch for holes in the floor.`,
);
refuses(
  ["caution"],
  COMMAND,
  "Engine 91, do you have fire above you?\nLet me know if the floor is soft.",
);
refuses(["caution"], DISPATCH, "Engine 91, the caller says it's a hoarder house.");

it("gives each caution of a transmission once", () => {
  const text = "Zero visibility, high heat, no vis at all, and we can't find the fire.";
  const cautions = parser.read(text, INSIDE).reports.filter(({ kind }) => kind === "caution");
  expect(cautions).toMatchObject([
    { caution: "no_visibility" },
    { caution: "high_heat" },
    { caution: "seat_not_found" },
  ]);
});
