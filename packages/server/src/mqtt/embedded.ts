import { once } from "node:events";
import { type AddressInfo, createServer, type Server, type Socket } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import type { Permission } from "@fireground/model";
import { Aedes, type AedesOptions, type Client } from "aedes";
import type { Account } from "../access/access.ts";
import { isLoopback, urlOf } from "../access/addresses.ts";
import { SERVER_LIMITS } from "../limits.ts";
import type { Parts } from "../parts.ts";
import type { Broker, Message, Traffic } from "./broker.ts";
import type { Topics } from "./topics.ts";

const CONNECT_TIMEOUT_MS = 10_000;
/** A subscriber that stops reading is dropped after this long. */
const DRAIN_TIMEOUT_MS = 2_000;
const UNIDENTIFIED_BYTES = 1_048_576;
const BAD_CREDENTIALS = 4;

/** The embedded broker's port. It stays open on a standby, which turns connections away. */
export class EmbeddedListener {
  private readonly server: Server;
  private broker: EmbeddedBroker | undefined;

  constructor(private readonly parts: Parts) {
    const { tls } = parts.options;
    const accept = (socket: Socket): void => {
      if (this.broker) this.broker.accept(socket);
      else socket.destroy();
    };
    this.server = tls
      ? createTlsServer({ ...tls, noDelay: true, handshakeTimeout: CONNECT_TIMEOUT_MS }, accept)
      : createServer({ noDelay: true }, accept);
    this.server.maxConnections = SERVER_LIMITS.mqttClients;
  }

  async listen(port: number): Promise<string> {
    const { host, options } = this.parts;
    await once(this.server.listen(port, host), "listening");
    const address = this.server.address() as AddressInfo;
    return urlOf(options.tls ? "mqtts" : "mqtt", host, address.port);
  }

  async open(topics: Topics, traffic: Traffic): Promise<Broker> {
    const broker = new EmbeddedBroker(this.parts, topics, traffic);
    await broker.start();
    this.broker = broker;
    return broker;
  }

  close(): void {
    this.server.close();
  }
}

/** Feeds may only publish, and readers receive only what the server publishes. */
class EmbeddedBroker implements Broker {
  private readonly aedes: Aedes;
  /** Asked again at each message, so that removing a key or user takes effect at once. */
  private readonly permissions = new WeakMap<Client, () => Permission[]>();
  /** Each socket, with how much it had sent when its last whole packet was read. */
  private readonly sockets = new Map<unknown, { socket: Socket; seenBytes: number }>();

  constructor(
    private readonly parts: Parts,
    private readonly topics: Topics,
    private readonly traffic: Traffic,
  ) {
    this.aedes = new Aedes({
      connectTimeout: CONNECT_TIMEOUT_MS,
      drainTimeout: DRAIN_TIMEOUT_MS,
      // Unlimited, or messages stuck with one subscriber would hold up those for the rest.
      concurrency: 0,
      // A lasting session would pile up messages in memory for a reader that never returns.
      preConnect(_client, packet, done) {
        packet.clean = true;
        done(null, true);
      },
      ...this.gates(),
    });
    this.aedes.on("ping", (_packet, client) => this.packetEnded(client));
    this.aedes.on("ack", (_packet, client) => this.packetEnded(client));
  }

  async start(): Promise<void> {
    await this.aedes.listen();
    for (const message of this.traffic.state()) this.publish(message);
  }

  accept(socket: Socket): void {
    if (this.aedes.closed) return void socket.destroy();
    const tally = { socket, seenBytes: 0 };
    this.sockets.set(socket, tally);
    socket.on("close", () => this.sockets.delete(socket));
    const client = this.aedes.handle(socket);
    socket.on("readable", () => {
      const known = this.permissions.has(client);
      const limit = known ? SERVER_LIMITS.mqttPacketBytes : UNIDENTIFIED_BYTES;
      if (socket.bytesRead - tally.seenBytes > limit) socket.destroy();
    });
  }

  publish({ topic, payload, retain }: Message): void {
    this.aedes.publish({ cmd: "publish", topic, payload, retain, qos: 1, dup: false }, () => {});
  }

  async stop(): Promise<void> {
    for (const { socket } of this.sockets.values()) socket.destroy();
    await new Promise<void>((resolve) => this.aedes.close(resolve));
  }

  private gates(): AedesOptions {
    const { topics, traffic } = this;
    return {
      authenticate: (client, name, password, done) => {
        this.identify(client, name, password?.toString()).then(
          () => done(null, true),
          (error) => done(Object.assign(error, { returnCode: BAD_CREDENTIALS }), false),
        );
      },
      // The PUBACK follows this, so it is where the event is stored. A failure drops the
      // connection, and the feed sends the message again.
      authorizePublish: (client, packet, done) => {
        const { topic, payload } = packet;
        if (!client || !this.may(client, "submit") || topics.isOutput(topic) || topic[0] === "$") {
          return done(new Error("not allowed to publish there"));
        }
        this.packetEnded(client);
        // Nobody can subscribe to it, so keeping it would only take memory.
        packet.retain = false;
        const message = { topic, payload: Buffer.from(payload), retained: false, patient: false };
        traffic.receive(message).then(() => done(null), done);
      },
      authorizeSubscribe: (client, subscription, done) =>
        done(null, this.may(client, "read") ? subscription : null),
      authorizeForward: (client, packet) =>
        this.may(client, "read") && topics.isOutput(packet.topic) ? packet : null,
    };
  }

  private async identify(client: Client, name?: string, password?: string): Promise<void> {
    const { access, requireLogin } = this.parts;
    const { socket } = this.sockets.get(client.conn) ?? {};
    const address = socket?.remoteAddress ?? "";
    const local = !requireLogin && isLoopback(address);
    let account = (): Account | undefined => access.keyOf(password);
    const key = account();
    if (key) access.trail.note("login", key.name, address, "MQTT");
    else if (password && (access.hasUsers || !local)) {
      const user = await access.checkPassword(name ?? "", password, address, "MQTT");
      account = () => access.current(user);
    }
    const caller = access.caller(account(), local);
    if (caller.can.length === 0) {
      access.trail.note("refused", name ?? "", address, "MQTT");
      throw new Error("a key or a login is needed");
    }
    if (caller.role && socket && !socket.destroyed) {
      socket.once(
        "close",
        access.watch(account, () => socket.destroy()),
      );
    }
    this.permissions.set(client, () => access.caller(account(), local).can);
    // So that nobody can take over another's session by borrowing its client id.
    client.id = `${caller.role}:${caller.name}:${client.id}`;
  }

  private may(client: Client, permission: Permission): boolean {
    return this.permissions.get(client)?.().includes(permission) ?? false;
  }

  private packetEnded(client: Client): void {
    const tally = this.sockets.get(client.conn);
    if (tally) tally.seenBytes = tally.socket.bytesRead;
  }
}
