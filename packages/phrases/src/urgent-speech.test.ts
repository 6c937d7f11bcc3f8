import { loadProfile } from "@fireground/model/profiles";
import { expect, it } from "vitest";
import { soundsLike } from "./urgent-speech.ts";

const generic = loadProfile("generic");
const own = { ...generic, phrases: { mayday: ["code red"] } };
const netsOf = (text, profile) =>
  (["alarm", "urgent", "fragment"] as const).filter((net) => soundsLike(net, text, profile));

it.each([
  ["May-day", "alarm"],
  ["Code red, code red, Engine 91", "alarm"],
  ["All units abandon the building", "alarm"],
  ["Everybody get out of the building now", "alarm"],
  ["We can't find our way out", "alarm"],
  ["Command, the roof has collapsed", "urgent"],
  ["Command from Engine 91, priority traffic", "urgent"],
  ["Caller reports one person trapped", "urgent"],
  ["Fire is knocked down", "fragment"],
  ["Engine 91 on scene, nothing showing", undefined],
])("first catches %j as: %s", (text, net) => {
  expect(netsOf(text, own)[0]).toBe(net);
});

it("catches in each wider net what a narrower one does", () => {
  expect(netsOf("Code red, code red", own)).toEqual(["alarm", "urgent", "fragment"]);
});

it("knows a department's own wording only from its profile", () => {
  expect(netsOf("Code red, code red", generic)).toEqual([]);
  expect(netsOf("Code red, code red", undefined)).toEqual([]);
});
