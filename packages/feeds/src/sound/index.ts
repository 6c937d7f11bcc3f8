export { HANG_MS } from "./cutter.ts";
export { openSound } from "./decode.ts";
export { eventOf } from "./events.ts";
export { type Heard, Listener, type Speech } from "./listener.ts";
export { LiveCalls, type LiveHeard } from "./live-calls.ts";
export { type LiveSource, liveSource } from "./live-source.ts";
export { hearRecording } from "./recording.ts";
export { resampler } from "./resampler.ts";
export { RATE_HZ } from "./samples.ts";
