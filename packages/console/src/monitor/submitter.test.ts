import { expect, test, vi } from "vitest";
import { submitter } from "./submitter.ts";

test("a retry keeps its id, and the same action after a success gets a new one", async () => {
  const send = vi.fn().mockRejectedValueOnce(new Error("timed out"));
  const submit = submitter(send);
  const tone = () => submit([{ type: "tone", talkgroup: "A7", tone: "alert" }]);

  await expect(tone()).rejects.toThrow("timed out");
  await tone();
  await tone();

  const [failed, retried, again] = send.mock.calls.map(([[event]]) => event.id);
  expect(retried).toBe(failed);
  expect(again).not.toBe(failed);
});
