import { readFileSync } from "node:fs";
import { createSecureContext } from "node:tls";
import type { ServerOptions } from "@fireground/server";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type ProfileOptions, profileOption } from "./profile-option.ts";
import { addStoreOptions, type StoreFlags, storeLocation } from "./store-options.ts";
import { wholeNumber } from "./whole-number.ts";

const DEFAULT_PORT = 8911;
/** Radio logs are legal records, and a slip of the finger must not wipe last week's. */
const LEAST_RETENTION_DAYS = 90;
const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"];

export interface ServeFlags extends StoreFlags, ProfileOptions {
  demo?: boolean;
  port: number;
  host: string;
  feedKey?: string;
  publicUrl?: string;
  allowHost?: string[];
  requireLogin?: boolean;
  tlsCert?: string;
  tlsKey?: string;
  mqtt?: string;
  mqttCa?: string;
  mqttPort?: number;
  mqttPrefix?: string;
  rateLimit?: number;
  retainDays?: number;
  logLevel: string;
}

export function addServeOptions(command: Command): Command {
  const port = wholeNumber(0, 65_535);
  command
    .addOption(
      new Option("--port <n>", "0 picks a free one")
        .argParser(port)
        .env("FIREGROUND_PORT")
        .default(DEFAULT_PORT),
    )
    .option(
      "--host <address>",
      "where to listen; beyond loopback it needs users",
      filled,
      "127.0.0.1",
    )
    .addOption(profileOption());
  return addStoreOptions(command)
    .addOption(
      new Option("--feed-key <key>", "the key that feeds must send")
        .argParser(filled)
        .env("FIREGROUND_FEED_KEY"),
    )
    .option("--demo", "play a simulated incident, and keep nothing")
    .option(
      "--public-url <url>",
      "the address that desks and other servers use for this one",
      webUrl,
    )
    .option("--allow-host <name...>", "other names that this server goes by")
    .option("--require-login", "ask for a login or key on loopback too")
    .option("--tls-cert <file>", "serve HTTPS and MQTTS with this PEM certificate chain")
    .option("--tls-key <file>", "the certificate's private key")
    .addOption(
      new Option("--mqtt <url>", "use an outside broker: mqtt[s]://user:password@host").env(
        "FIREGROUND_MQTT",
      ),
    )
    .option("--mqtt-ca <file>", "the authority that signed the outside broker's certificate")
    .option("--mqtt-port <n>", "start the embedded broker on this port, usually 1883", port)
    .option("--mqtt-prefix <topic>", 'what every topic starts with (default: "fireground")')
    .option(
      "--rate-limit <n>",
      "requests a second from one caller (default: 1000)",
      wholeNumber(1, 1e6),
    )
    .option(
      "--retain-days <n>",
      "remove older records unless held (default: keep all)",
      wholeNumber(LEAST_RETENTION_DAYS, 36_500),
    )
    .addOption(
      new Option("--log-level <level>", "what is logged to standard error")
        .choices(LOG_LEVELS)
        .default("info"),
    );
}

export function serverOptions(flags: ServeFlags): Omit<ServerOptions, "profile"> {
  const { host, port, feedKey, publicUrl, requireLogin, retainDays } = flags;
  return {
    ...storeLocation(flags),
    host,
    port,
    feedKey,
    publicUrl,
    requireLogin,
    retainDays,
    allowedHosts: flags.allowHost,
    requestsPerSecond: flags.rateLimit,
    tls: tlsOf(flags),
    mqtt: {
      url: flags.mqtt,
      ca: flags.mqttCa && readPem("--mqtt-ca", flags.mqttCa),
      port: flags.mqttPort,
      prefix: flags.mqttPrefix,
    },
  };
}

function tlsOf({ tlsCert, tlsKey }: ServeFlags): ServerOptions["tls"] {
  if (tlsCert === undefined && tlsKey === undefined) return undefined;
  if (!tlsCert || !tlsKey) throw new Error("--tls-cert and --tls-key go together");
  const tls = { cert: readPem("--tls-cert", tlsCert), key: readPem("--tls-key", tlsKey) };
  try {
    createSecureContext(tls);
  } catch (error) {
    const { message } = error as Error;
    throw new Error(`${tlsCert} and ${tlsKey} are not a PEM certificate and its key: ${message}`);
  }
  return tls;
}

function readPem(flag: string, path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    throw new Error(`${flag}: ${(error as Error).message}`);
  }
}

/** An unset shell variable must not quietly open the server up. */
function filled(text: string): string {
  if (text.trim()) return text.trim();
  throw new InvalidArgumentError("It is empty.");
}

function webUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.pathname === "/") return url.origin;
  throw new InvalidArgumentError("Give a URL with no path, such as https://dispatch.example.org.");
}
