import { expect, it } from "vitest";
import { working } from "../../test/house-fire.ts";
import { carroll, dispatch, play } from "../../test/script.ts";
import { doctrineOf } from "../doctrine.ts";

const RESPONDS = "? on A1: Adams County Engine 29 responding with 4.";
const ENTERS = "?: Adams County Engine 29 entering side Charlie to the first floor with 4.";
const EXITS = "?: Engine 29 is out of the building with 4.";

it("knows a neighbour's unit that was dispatched with no county", () => {
  const after = play(dispatch("Vehicle Fire", "E29"), RESPONDS, 400);
  expect(after.incident.units).toMatchObject([{ id: "E29", status: "responding" }]);
  expect(after.found("response.failed")).toEqual([]);
});

it("knows a neighbour's unit that drops its county on the fireground", () => {
  expect(play(working, ENTERS).unit("ADE29").inside).toBe(4);
  expect(play(working, ENTERS, EXITS).unit("ADE29").inside).toBe(0);
});

it("keeps it apart from a local unit of the same number", () => {
  const local = "E29-A: Engine 29 on location.";
  expect(play(working, local, ENTERS, EXITS).unit("ADE29").inside).toBe(4);
});

it("gives no neighbour a prefix that makes its units read as local ones", () => {
  const { signs } = doctrineOf(carroll);
  const misread = Object.entries(carroll.mutualAid).flatMap(([agency, prefix]) =>
    ["E", "ET", "T", "TW", "RS", "TK", "B", "A", "C", "BC"]
      .map((type) => `${prefix}${type}18`)
      .filter((unit) => signs.agency(signs.canonical(unit)) !== agency),
  );
  expect(misread).toEqual([]);
});
