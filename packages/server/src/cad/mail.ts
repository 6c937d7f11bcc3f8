// The SMTP listener. It takes mail for itself alone, and never passes any on.
import { Buffer } from "node:buffer";
import { type AddressInfo, BlockList, isIP } from "node:net";
import { CAD_LIMITS } from "@fireground/feeds";
import { HOUR_MS, messageOf } from "@fireground/model";
import type { SMTPServerDataStream } from "smtp-server";
import { isLoopback, urlOf } from "../access/addresses.ts";
import type { ServerContext, Stop } from "../context.ts";
import type { PageInbox } from "./inbox.ts";

export interface MailOptions {
  port: number;
  host: string;
  /** Whole addresses, or "@domain". */
  senders: string[];
  /** The addresses or networks, such as 192.0.2.0/24, that may connect. Default: loopback. */
  relays: string[];
  /** With it, STARTTLS is offered. */
  tls?: { cert: string; key: string };
  onListening?(url: string): void;
}

const LIMITS = { clients: 20, idleMs: 60_000, closeMs: 1_000 };

function refusal(responseCode: number, message: string): Error {
  return Object.assign(new Error(message), { responseCode });
}

const familyOf = (address: string): "ipv4" | "ipv6" => (isIP(address) === 6 ? "ipv6" : "ipv4");

/** Anyone can write any sender on a mail, so beyond loopback the sending machine is checked too. */
function relayCheck({ host, relays }: MailOptions): (address: string) => boolean {
  if (relays.length === 0 && !isLoopback(host)) {
    throw new Error(
      "beyond loopback, --smtp-port needs --smtp-relay: the mail servers that may connect",
    );
  }
  const allowed = new BlockList();
  for (const relay of relays) {
    const [, address = "", bits] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(relay) ?? [];
    const most = isIP(address) === 6 ? 128 : 32;
    if (!isIP(address) || Number(bits) > most) {
      throw new Error(
        `--smtp-relay ${relay} is not an IP address, or a network such as 192.0.2.0/24`,
      );
    }
    allowed.addSubnet(address, Number(bits ?? most), familyOf(address));
  }
  return (address) =>
    relays.length === 0 ? isLoopback(address) : allowed.check(address, familyOf(address));
}

function senderCheck({ senders }: MailOptions): (address: string) => boolean {
  if (senders.length === 0) throw new Error("--smtp-port needs --smtp-sender: whose mail to take");
  const odd = senders.find((sender) => !/^[^@\s]*@[^@\s]+$/.test(sender));
  if (odd !== undefined)
    throw new Error(`--smtp-sender ${odd} is neither an address nor "@domain"`);
  const allowed = new Set(senders.map((sender) => sender.toLowerCase()));
  return (given) => {
    const address = given.toLowerCase();
    return allowed.has(address) || allowed.has(address.slice(address.lastIndexOf("@")));
  };
}

/** Undefined if it is over the limit. The rest is still read, so that the refusal can be heard. */
async function bytesOf(stream: SMTPServerDataStream): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size <= CAD_LIMITS.pageBytes) chunks.push(chunk);
  }
  return size <= CAD_LIMITS.pageBytes ? Buffer.concat(chunks) : undefined;
}

/** Throws if the options are unusable, and gives the function that starts listening. */
export function mailListener(
  options: MailOptions,
): (context: ServerContext, inbox: PageInbox) => Promise<Stop> {
  const [isRelay, isSender] = [relayCheck(options), senderCheck(options)];

  return async ({ log, troubles }, inbox) => {
    async function receive(stream: SMTPServerDataStream): Promise<Error | undefined> {
      const bytes = await bytesOf(stream);
      if (!bytes) {
        const reason = `it is over ${CAD_LIMITS.pageBytes} bytes`;
        await inbox.keepUnread("e-mail", reason);
        return refusal(552, reason);
      }
      // One that cannot be read is accepted too: sending it again would not help.
      await inbox.take(bytes, "e-mail", Date.now());
      return undefined;
    }

    const { SMTPServer } = await import("smtp-server");
    const server = new SMTPServer({
      ...options.tls,
      banner: "fireground",
      // With no certificate of ours, the library would offer one whose key is published.
      disabledCommands: options.tls ? ["AUTH"] : ["AUTH", "STARTTLS"],
      disableReverseLookup: true,
      // No `size`: a mail refused by its declared size would never be shown as a trouble.
      maxClients: LIMITS.clients,
      socketTimeout: LIMITS.idleMs,
      closeTimeout: LIMITS.closeMs,
      onConnect({ remoteAddress }, done) {
        if (isRelay(remoteAddress)) return done();
        log.warn(`mail from the machine ${remoteAddress} is refused (--smtp-relay)`);
        done(refusal(554, "this machine may not send pages"));
      },
      onMailFrom({ address }, _session, done) {
        if (isSender(address)) return done();
        const sender = address.slice(0, 100) || "no sender";
        const message = `Mail from ${sender} was refused. If that is the CAD, calls are being missed (--smtp-sender).`;
        troubles.raise("cad-sender", message, HOUR_MS);
        done(refusal(550, "this sender may not send pages"));
      },
      onData(stream, _session, done) {
        receive(stream).then(done, (err) => {
          log.error({ err }, "a page was not stored");
          done(refusal(451, "the page was not stored: send it again"));
        });
      },
    });
    await new Promise<void>((resolve, reject) => {
      server.once("error", reject).listen(options.port, options.host, resolve);
    });
    server.on("error", (error) => log.debug(`mail: ${messageOf(error)}`));
    const { port } = server.server.address() as AddressInfo;
    options.onListening?.(urlOf("smtp", options.host, port));
    return () => new Promise((resolve) => server.close(resolve));
  };
}
