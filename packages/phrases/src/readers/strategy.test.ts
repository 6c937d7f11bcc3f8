import { describe } from "vitest";
import { COMMAND, reads, refuses } from "../../test/tables.ts";

describe("a strategy", () => {
  reads(
    "strategy",
    COMMAND,
    `We're going back to offensive. | strategy=offensive
    We will be operating in the offensive mode. | strategy=offensive
    We are defensive until further notice. | strategy=defensive
    We're going defensive, when you're out give me a PAR. | strategy=defensive
    We need to go defensive. | strategy=defensive
    No exposures, we are offensive. | strategy=offensive
    Fire showing, offensive, assuming Bethel Road Command. | strategy=offensive`,
  );
  refuses(
    ["strategy", "all_clear"],
    COMMAND,
    `If we get a knock on it we'll go back to offensive.
    We'll go back to offensive once the roof is checked.
    We'll go offensive again after the master streams shut down.
    After the roof is checked we'll go offensive.
    We're going defensive if that roof sags.
    We'll go back to an offensive strategy when I say so.
    We'll be offensive again in a few minutes.
    The plan is to go back offensive.
    I'm hoping to get back to offensive.
    I'd like to go back to offensive.
    We may go back to offensive.
    We might have to go defensive.
    I'm thinking about going offensive.
    We are not going back to offensive.
    Two more minutes and we're going defensive.
    Either you knock it or we go defensive.
    Set up for defensive operations.
    Be ready to go offensive.
    Do you think we can go offensive?
    Are we going defensive?
    Can we go back to offensive?
    Should we go defensive?
    Recommend we go defensive.
    Requesting permission to go offensive.`,
  );
});
