import { expect, test } from "vitest";
import { at, finding, ms } from "../../test/views.ts";
import { actionsFor } from "./actions.ts";

const acknowledged = { at: at(1) };

test.each([
  [{ severity: "prompt" }, ["shelve", "tick_off"]],
  [{ severity: "prompt", shelvedUntil: at(60) }, ["unshelve"]],
  [{ severity: "prompt", clearedAt: at(1) }, []],
  [{ severity: "note" }, []],
  [{ severity: "warning" }, ["shelve", "acknowledge"]],
  [{ severity: "warning", acknowledged }, ["shelve", "tick_off"]],
  [{ severity: "emergency", rule: "button.activated" }, ["acknowledge"]],
  [{ severity: "emergency", rule: "button.activated", acknowledged }, ["tick_off"]],
  [{ severity: "emergency", rule: "mayday.declared", acknowledged }, []],
] as const)("%j offers %j", (fields, actions) => {
  expect(actionsFor(finding("f", fields), ms(2))).toEqual(actions);
});
