// Whether each trunk-recorder that publishes over MQTT is alive and hearing its control channels.
import type { PluginMessage } from "@fireground/feeds";

interface Recorder {
  connected: boolean;
  heardMs: number;
  /** It sends rates every few seconds, so its silence means something. */
  hasPulse: boolean;
  /** When each trunked system's control channel was last decoded. */
  decodedMs: Map<string, number>;
}

const SILENCE_MS = 30_000;
const MOST_RECORDERS = 50;
const MOST_SYSTEMS = 100;

export class PluginHealth {
  readonly #recorders = new Map<string, Recorder>();

  hear({ instance, connected = true, decodeRates }: PluginMessage, nowMs: number): void {
    const known = this.#recorders.get(instance);
    if (!known && this.#recorders.size >= MOST_RECORDERS) return;
    const before = connected ? known : undefined;
    const decodedMs = decodeRates
      ?.slice(0, MOST_SYSTEMS)
      .map(({ system, perSecond }): [string, number] => [
        system,
        perSecond > 0 ? nowMs : (before?.decodedMs.get(system) ?? nowMs),
      ]);
    this.#recorders.set(instance, {
      connected,
      heardMs: nowMs,
      hasPulse: decodeRates !== undefined || (before?.hasPulse ?? false),
      decodedMs: new Map(decodedMs ?? before?.decodedMs),
    });
  }

  /** Each recorder, with what is wrong with it. */
  faults(nowMs: number): [instance: string, fault: string | undefined][] {
    return [...this.#recorders].map(([instance, recorder]) => [instance, faultOf(recorder, nowMs)]);
  }
}

function faultOf(recorder: Recorder, nowMs: number): string | undefined {
  if (!recorder.connected) return "trunk-recorder has disconnected";
  if (recorder.hasPulse && nowMs - recorder.heardMs > SILENCE_MS) {
    return "trunk-recorder has stopped reporting";
  }
  const lost = [...recorder.decodedMs].filter(([, decodedMs]) => nowMs - decodedMs > SILENCE_MS);
  const systems = lost.map(([system]) => system).join(", ");
  return systems ? `trunk-recorder cannot hear the control channel of ${systems}` : undefined;
}
