// trunk-recorder's MQTT status plugin.
import {
  type AudioClip,
  audioExtension,
  isPluginMessage,
  type PluginMessage,
  RECORDER_LIMITS,
  readPluginMessage,
} from "@fireground/feeds";
import { messageOf } from "@fireground/model";
import type { ServerContext } from "../context.ts";
import { repeat } from "../timing.ts";
import type { CallInbox } from "./call-inbox.ts";
import type { Health } from "./health.ts";
import { PluginHealth } from "./plugin-health.ts";

const CHECK_MS = 1_000;

const sourceOf = (instance: string): string => `trunk-recorder:${instance}`;

export function mountPlugin(
  context: ServerContext,
  filters: string[],
  inbox: CallInbox,
  health: Health,
): void {
  let recorders = new PluginHealth();

  async function report(): Promise<void> {
    for (const [instance, fault] of recorders.faults(Date.now())) {
      await health.recorder(sourceOf(instance), fault);
    }
  }

  function read(topic: string, payload: Buffer): PluginMessage | undefined {
    // Control-channel opcodes are many and say nothing new; an empty payload clears a topic.
    if (topic.endsWith("/message") || payload.length === 0) return undefined;
    try {
      const limit = RECORDER_LIMITS.mqttMessageBytes;
      if (payload.length > limit) throw new Error(`the message is over ${limit} bytes`);
      const value: unknown = JSON.parse(payload.toString());
      return isPluginMessage(value) ? readPluginMessage(value) : undefined;
    } catch (error) {
      health.notice("trunk-recorder", `${topic.slice(0, 200)}: ${messageOf(error)}`);
      return undefined;
    }
  }

  function clipOf({ instance, audioBase64 }: PluginMessage): AudioClip | undefined {
    if (audioBase64 === undefined) return undefined;
    const bytes = Buffer.from(audioBase64, "base64");
    const extension = audioExtension(bytes);
    if (extension && bytes.length <= RECORDER_LIMITS.audioBytes) return { bytes, extension };
    const fault = extension ? `is over ${RECORDER_LIMITS.audioBytes} bytes` : "does not decode";
    health.notice(sourceOf(instance), `a call's audio ${fault}, so the call is logged without it`);
    return undefined;
  }

  async function handle(topic: string, payload: Buffer, retained: boolean): Promise<void> {
    const message = read(topic, payload);
    // The broker replays a recorder's retained set-up even when the recorder is long gone.
    if (!message || (retained && message.connected === undefined)) return;
    recorders.hear(message, Date.now());
    await report();
    for (const activity of [...message.activity, ...(message.recording ?? [])]) {
      await inbox.take(activity, sourceOf(message.instance), clipOf(message));
    }
  }

  for (const filter of filters) context.mqtt.subscribe(filter, handle);
  context.whileLeading(() => {
    const stop = repeat(CHECK_MS, report, (error) => context.log.error(error));
    return () => {
      recorders = new PluginHealth();
      return stop();
    };
  });
}
