import { unescape as percentDecoded } from "node:querystring";
import { setTimeout as pause } from "node:timers/promises";
import { messageOf } from "@fireground/model";
import mqtt, { type IPublishPacket, type MqttClient } from "mqtt";
import { generate } from "mqtt-packet";
import { SERVER_LIMITS } from "../limits.ts";
import type { Troubles } from "../live/troubles.ts";
import { endsWithin } from "../timing.ts";
import type { Broker, Message, Traffic } from "./broker.ts";
import { matches, type Topics } from "./topics.ts";

const RECONNECT_MS = 500;
const GOODBYE_MS = 1_000;
/** A dead broker is noticed within one and a half times this. */
const KEEPALIVE_SECONDS = 3;
const SESSION_SECONDS = 7 * 86_400;
const MOST_UNACKNOWLEDGED = 65_535;
/** How MQTT 3.1.1 and MQTT 5 refuse a protocol version. */
const WRONG_VERSION = [1, 132];
const ONLY_IF_NEW = 1;
const ACKNOWLEDGED_LATER = new Error("acknowledged once stored");

export interface OutsideParts {
  url: string;
  ca: string | undefined;
  topics: Topics;
  traffic: Traffic;
  troubles: Troubles;
}

export function checkBrokerUrl(url: string): void {
  if (!URL.canParse(url) || !/^(mqtts?|wss?):\/\/./.test(url)) {
    throw new Error("the broker's address must be a URL such as mqtt://user:password@host:1883");
  }
}

/** The client's own reading of a URL splits a password that has a colon in it. */
function splitLogin(text: string): { address: string; username?: string; password?: string } {
  const url = new URL(text);
  const [username, password] = [url.username, url.password].map(
    (part) => percentDecoded(part) || undefined,
  );
  url.username = "";
  url.password = "";
  return { address: url.href, username, password };
}

/** A lasting session with someone else's broker, which holds events while no server is there. */
export class OutsideBroker implements Broker {
  private client: MqttClient;
  private readonly waiting: Message[] = [];
  private cause = "no connection";
  private stopped = false;

  constructor(private readonly parts: OutsideParts) {
    this.client = this.connect(5);
  }

  publish(message: Message): void {
    if (this.client.connected) {
      const { topic, payload, retain } = message;
      this.client.publish(topic, payload, { qos: 1, retain }, () => {});
    } else if (!message.retain) {
      // State is sent whole on reconnecting, so only news is kept.
      if (this.waiting.push(message) > SERVER_LIMITS.mqttWaitingFindings) this.waiting.shift();
    }
  }

  async stop(): Promise<void> {
    const { client } = this;
    this.stopped = true;
    this.parts.troubles.clear("mqtt");
    if (client.connected) {
      const goodbye = client.publishAsync(this.parts.topics.status, "offline", {
        qos: 1,
        retain: true,
      });
      await endsWithin(goodbye, GOODBYE_MS).catch(() => {});
    }
    await endsWithin(client.endAsync(true), GOODBYE_MS);
  }

  private connect(protocolVersion: 4 | 5): MqttClient {
    const { url, ca, topics, troubles } = this.parts;
    const { address, ...login } = splitLogin(url);
    const client = mqtt.connect(address, {
      ...login,
      protocolVersion,
      ...(ca && { ca }),
      // The same for a leader and its standby, so that the session passes from one to the other.
      clientId: `${topics.prefix.replaceAll("/", "-")}-server`,
      clean: false,
      keepalive: KEEPALIVE_SECONDS,
      connectTimeout: 5_000,
      reconnectPeriod: RECONNECT_MS,
      reconnectOnConnackError: true,
      resubscribe: false,
      will: { topic: topics.status, payload: Buffer.from("offline"), qos: 1, retain: true },
      properties: { sessionExpiryInterval: SESSION_SECONDS, receiveMaximum: MOST_UNACKNOWLEDGED },
    });
    let acknowledged: Promise<unknown> = Promise.resolve();
    // The client would read nothing more until this message was stored, and a full disk would
    // then hide the MAYDAY behind it. Failing here makes it read on, and leaves the PUBACK to us.
    client.handleMessage = (packet, done) => {
      const acknowledge = this.receive(client, packet);
      if (packet.qos === 0) return done();
      acknowledged = acknowledged.then(() => acknowledge).then((send) => send());
      done(ACKNOWLEDGED_LATER);
    };
    client.on("connect", () => {
      acknowledged = Promise.resolve();
      this.begin(client).catch((error) => {
        if (client.connected)
          troubles.raise("mqtt", `The MQTT broker refuses: ${messageOf(error)}`);
      });
    });
    client.on("error", (error) => {
      this.cause = messageOf(error);
      if (protocolVersion === 5 && WRONG_VERSION.includes(Object(error).code) && !this.stopped) {
        client.end(true);
        this.client = this.connect(4);
      }
    });
    client.on("close", () => {
      if (this.stopped || client !== this.client) return;
      troubles.raise("mqtt", `The MQTT broker is lost (${this.cause}). Its feeds are not heard.`);
    });
    return client;
  }

  /** Resolves with the way to acknowledge the message, on the connection that brought it. */
  private async receive(client: MqttClient, packet: IPublishPacket): Promise<() => void> {
    const { topic, retain: retained, messageId } = packet;
    const { stream, options } = client;
    const payload = Buffer.from(packet.payload);
    if (this.parts.topics.isOutput(topic)) this.clearIfStale(topic, retained);
    else {
      while (!stream.destroyed) {
        try {
          await this.parts.traffic.receive({ topic, payload, retained, patient: true });
          break;
        } catch {
          await pause(RECONNECT_MS);
        }
      }
    }
    return () => {
      if (stream.writable) stream.write(generate({ cmd: "puback", messageId }, options));
    };
  }

  private async begin(client: MqttClient): Promise<void> {
    const { topics, traffic, troubles } = this.parts;
    // An event that was published as retained is wanted once, not at every reconnection.
    await client.subscribeAsync(topics.events, { qos: 1, rh: ONLY_IF_NEW });
    if (traffic.filters.length > 0) await client.subscribeAsync(traffic.filters, { qos: 1 });
    this.cause = "no connection";
    troubles.clear("mqtt");
    for (const message of [...this.waiting.splice(0), ...traffic.state()]) this.publish(message);
    // A brief look at what is retained, for incidents that closed while the broker was away.
    await client.subscribeAsync(topics.incidents, { qos: 0 });
    await client.unsubscribeAsync(topics.incidents);
  }

  private clearIfStale(topic: string, retained: boolean): void {
    const { topics, traffic } = this.parts;
    if (!retained || this.stopped || !matches(topics.incidents, topic)) return;
    if (traffic.isOpenIncident(topic)) return;
    this.publish({ topic, payload: "", retain: true });
  }
}
