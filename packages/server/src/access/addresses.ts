import { isIP } from "node:net";

/** Takes a host name or an address, with or without an IPv6 address's brackets. */
export function isLoopback(host: string | undefined): boolean {
  const bare = unbracketed(host ?? "").replace(/^::ffff:/, "");
  return bare === "localhost" || bare === "::1" || (isIP(bare) === 4 && bare.startsWith("127."));
}

export function isAddress(host: string): boolean {
  return isIP(unbracketed(host)) !== 0;
}

export function urlOf(scheme: string, host: string, port: number): string {
  return `${scheme}://${isIP(host) === 6 ? `[${host}]` : host}:${port}`;
}

function unbracketed(host: string): string {
  return host.replace(/^\[(.*)\]$/, "$1");
}
