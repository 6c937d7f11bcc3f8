// Recorder JSON that was saved as a file: a call's own JSON, or a message of the MQTT plugin.
import type { RadioActivity } from "./activity.ts";
import { isCallJson, readCallJson } from "./call-json.ts";
import { isPluginMessage, readPluginMessage } from "./plugin-messages.ts";

export const isRecorderJson = (value: unknown): boolean =>
  isCallJson(value) || isPluginMessage(value);

/** Throws if it is malformed. A status message is well formed and holds no activity. */
export function readRecorderJson(value: unknown, audioPath?: string): RadioActivity[] {
  if (isPluginMessage(value)) return readPluginMessage(value).activity;
  return [readCallJson(value, audioPath)];
}
