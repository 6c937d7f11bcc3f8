import { setup } from "xstate";

/** One radio: its push-to-talk switch and its emergency button, which work independently. */
export const radioMachine = setup({
  types: {
    events: {} as {
      type:
        | "key"
        | "queue"
        | "permit"
        | "deny"
        | "cut"
        | "unkey"
        | "press"
        | "acknowledge"
        | "reset";
    },
    tags: {} as "keyed" | "deaf" | "emergency" | "alarming",
  },
}).createMachine({
  id: "radio",
  type: "parallel",
  states: {
    ptt: {
      initial: "idle",
      states: {
        idle: { on: { key: "requesting" } },
        requesting: {
          tags: "keyed",
          on: { permit: "transmitting", queue: "waiting", deny: "idle", unkey: "idle" },
        },
        waiting: {
          tags: "keyed",
          on: { permit: "transmitting", queue: "waiting", deny: "idle", unkey: "idle" },
        },
        transmitting: { tags: ["keyed", "deaf"], on: { cut: "cut", unkey: "idle" } },
        // Off the air, but a radio cannot receive until its switch is let go.
        cut: { tags: ["keyed", "deaf"], on: { unkey: "idle" } },
      },
    },
    button: {
      initial: "normal",
      states: {
        normal: { on: { press: "alarming" } },
        alarming: {
          tags: ["emergency", "alarming"],
          on: { press: "alarming", acknowledge: "acknowledged", reset: "normal" },
        },
        acknowledged: { tags: "emergency", on: { press: "alarming", reset: "normal" } },
      },
    },
  },
});

/** One call: the hold that a talkgroup, patch or announcement has on a voice channel. */
export const callMachine = setup({
  types: {
    events: {} as { type: "grant" | "talk" | "unkey" | "release" },
    tags: {} as "queued" | "talking" | "quiet",
  },
}).createMachine({
  id: "call",
  initial: "queued",
  states: {
    queued: { tags: "queued", on: { grant: "granted", release: "ended" } },
    // A call stays here only after a callback, until its caller keys again.
    granted: { tags: "quiet", on: { talk: "talking", release: "ended" } },
    talking: { tags: "talking", on: { unkey: "hanging" } },
    hanging: { tags: "quiet", on: { talk: "talking", release: "ended" } },
    ended: { type: "final" },
  },
});
