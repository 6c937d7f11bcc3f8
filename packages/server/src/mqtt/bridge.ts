import { messageOf } from "@fireground/model";
import type { MqttHandler, Stop } from "../context.ts";
import { HttpError } from "../errors.ts";
import { SERVER_LIMITS } from "../limits.ts";
import { openEmergencies } from "../live/refold.ts";
import type { Update } from "../live/update.ts";
import type { Parts } from "../parts.ts";
import { type Batch, readBatch } from "../read-batch.ts";
import type { Broker, Inbound, Message, Traffic } from "./broker.ts";
import type { EmbeddedListener } from "./embedded.ts";
import { DEFAULT_PREFIX, matches, Topics } from "./topics.ts";

/** Carries events in from the brokers, and findings and state out to them. */
export class MqttBridge implements Traffic {
  private readonly topics: Topics;
  private readonly handlers: { filter: string; handler: MqttHandler }[] = [];
  private listener: EmbeddedListener | undefined;
  private brokers: Broker[] = [];

  constructor(private readonly parts: Parts) {
    this.topics = new Topics(parts.options.mqtt?.prefix ?? DEFAULT_PREFIX);
  }

  get filters(): string[] {
    return [...new Set(this.handlers.map(({ filter }) => filter))];
  }

  subscribe(filter: string, handler: MqttHandler): void {
    this.handlers.push({ filter, handler });
  }

  /** Returns the embedded broker's address, if there is to be one. */
  async start(): Promise<string | undefined> {
    const { port, url } = this.parts.options.mqtt ?? {};
    if (port === undefined && url === undefined) return undefined;
    if (url !== undefined) (await import("./outside.ts")).checkBrokerUrl(url);
    this.parts.live.whileLeading(() => this.connect());
    if (port === undefined) return undefined;
    this.listener = new (await import("./embedded.ts")).EmbeddedListener(this.parts);
    return this.listener.listen(port);
  }

  close(): void {
    this.listener?.close();
  }

  async receive(message: Inbound): Promise<void> {
    const { topic, payload, retained } = message;
    if (matches(this.topics.events, topic)) return this.receiveEvents(message);
    for (const { handler } of this.handlers.filter(({ filter }) => matches(filter, topic))) {
      try {
        await handler(topic, payload, retained);
      } catch (error) {
        // Only a message that could not be stored is worth sending again.
        if (error instanceof HttpError && error.statusCode === 503) throw error;
        this.parts.log.warn({ topic }, `an MQTT message was dropped: ${messageOf(error)}`);
      }
    }
  }

  state(): Message[] {
    const state = this.messagesOf({ ...this.parts.live.fold.engine.state(), findings: [] });
    return [...state, { topic: this.topics.status, payload: "online", retain: true }];
  }

  isOpenIncident(topic: string): boolean {
    const open = this.parts.live.fold.indexer.openIncidents();
    return open.some((id) => this.topics.of("incidents", id) === topic);
  }

  private async connect(): Promise<Stop> {
    const { options, live, troubles } = this.parts;
    const { url, ca } = options.mqtt ?? {};
    const { topics, listener } = this;
    const brokers = listener ? [await listener.open(topics, this)] : [];
    if (url !== undefined) {
      const { OutsideBroker } = await import("./outside.ts");
      brokers.push(new OutsideBroker({ url, ca, topics, troubles, traffic: this }));
    }
    this.brokers = brokers;
    const subscription = troubles.listen("MQTT", live.updates$, (update) =>
      this.publish(this.messagesOf(update)),
    );
    // The last leader may have stopped between storing an emergency and announcing it.
    const findings = openEmergencies(live.fold.engine);
    this.publish(this.messagesOf({ findings, incidents: [], talkgroups: [] }));
    return async () => {
      subscription.unsubscribe();
      this.brokers = [];
      await Promise.all(brokers.map((broker) => broker.stop()));
    };
  }

  private async receiveEvents({ topic, payload, patient }: Inbound): Promise<void> {
    let batch: Batch;
    try {
      batch = readBatch(payload);
    } catch (error) {
      batch = { events: [], rejected: [{ line: 1, reason: messageOf(error) }] };
    }
    if (batch.rejected.length > 0) {
      const report = { topic, rejected: batch.rejected.slice(0, SERVER_LIMITS.rejectionsListed) };
      this.parts.log.warn(report, "MQTT events were rejected");
      this.publish([
        { topic: this.topics.rejected, payload: JSON.stringify(report), retain: false },
      ]);
    }
    await this.parts.live.submit(batch.events, { patient });
  }

  private publish(messages: Message[]): void {
    for (const broker of this.brokers) for (const message of messages) broker.publish(message);
  }

  private messagesOf(update: Omit<Update, "lines">): Message[] {
    const { topics } = this;
    return [
      ...update.findings.map((finding) => ({
        topic: topics.of("findings", finding.severity),
        payload: JSON.stringify(finding),
        retain: false,
      })),
      ...update.incidents.map((view) => ({
        topic: topics.of("incidents", view.id),
        payload: view.status === "closed" ? "" : JSON.stringify(view),
        retain: true,
      })),
      ...update.talkgroups.map((view) => ({
        topic: topics.of("talkgroups", view.id),
        payload: JSON.stringify(view),
        retain: true,
      })),
    ];
  }
}
