import { expect, test } from "vitest";
import { wav } from "../../../../fixtures/support/recordings.ts";
import { withoutEcho } from "./prompt-echo.ts";
import { joinWords } from "./segments.ts";

const PROMPT = "Engine 91, Tower 3, Command, PAR, evacuate the building, priority traffic";

async function heard(prompted: string, unprompted: string, level = 3000) {
  const clip = { bytes: wav([[level, 0.1]]), extension: ".wav" };
  const again = async () => (unprompted ? [{ text: unprompted }] : []);
  return joinWords(await withoutEcho([{ text: prompted }], PROMPT, clip, again));
}

test.each([
  PROMPT,
  `${PROMPT}. ${PROMPT}`,
  "Evacuate the building.",
  "Tower 3, PAR, uh, priority traffic",
])("%j is not speech if it needs the prompt to be heard, or the clip is silent", async (echo) => {
  expect(await heard(echo, "")).toBe("");
  expect(await heard(echo, echo, 0)).toBe("");
});

test("a part of the prompt that was really said is kept", async () => {
  expect(await heard("Evacuate the building", "evacuate the building")).toBe(
    "evacuate the building",
  );
});

test("an echo beside real speech is left out of it", async () => {
  const said = "We have water on the fire now and need a second line.";

  expect(await heard(`${said} PAR, evacuate the building`, said)).toBe(said);
});

test("the whole prompt is not speech even from a server that adds it by itself", async () => {
  expect(await heard(PROMPT, `${PROMPT} ${PROMPT}`)).toBe("");
});

test("other speech is not heard twice", async () => {
  expect(await heard("Engine 91 has fire showing", "asked again")).toBe(
    "Engine 91 has fire showing",
  );
});
