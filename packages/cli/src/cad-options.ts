import type { CadOptions, ServerOptions } from "@fireground/server";
import { type Command, Option } from "commander";
import { wholeNumber } from "./whole-number.ts";

export interface CadFlags {
  cadFolder?: string[];
  smtpPort?: number;
  smtpSender?: string[];
  smtpRelay?: string[];
}

/** The flags of `serve` that connect a dispatch system. */
export function addCadOptions(command: Command): void {
  const options = [
    new Option("--cad-folder <folder...>", "watch the folder that the CAD drops its pages in"),
    new Option("--smtp-port <n>", "take pages by e-mail on this port").argParser(
      wholeNumber(0, 65_535),
    ),
    new Option("--smtp-sender <address...>", 'whose mail to take: an address, or "@domain"'),
    new Option(
      "--smtp-relay <address...>",
      "the IP addresses or networks that may send mail (default: loopback)",
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup("CAD:"));
}

export function cadOptions(
  flags: CadFlags & { host: string },
  tls: ServerOptions["tls"],
): CadOptions {
  const { host, smtpPort: port, smtpSender: senders = [], smtpRelay: relays = [] } = flags;
  if (port === undefined && senders.length + relays.length > 0) {
    throw new Error("--smtp-sender and --smtp-relay need --smtp-port");
  }
  const onListening = (url: string): void => console.log(`CAD pages are taken at ${url}`);
  return {
    folders: flags.cadFolder,
    mail: port === undefined ? undefined : { host, port, senders, relays, tls, onListening },
  };
}
