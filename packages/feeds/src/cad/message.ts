// From the bytes of a mail, a file or a request to the texts that may be a page.
import { Buffer } from "node:buffer";
import { decodeText } from "../files/formats/decode-text.ts";
import { CAD_LIMITS } from "./limits.ts";

export interface Message {
  subject: string;
  /** Each form that it came in: plain text, HTML as text, attachments. */
  bodies: string[];
  /** When the mail says that it was sent. */
  mailedMs?: number;
}

const HEADER_BLOCK = /^(?:From .*\n)?((?:[!-9;-~]+:.*\n(?:[ \t].*\n)*)+)/;
const MAIL_HEADERS = /^(?:from|to|subject|date|received|message-id|mime-version|content-type):/gim;
const HTML = /^(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|body|table|div|p|pre)[\s>]/i;
const TEXT_ATTACHMENT = /^text\/|xml$|json$/;

/** Labelled lines look like headers too, but have at most one of a mail's own, and no Subject. */
export function isMail(text: string): boolean {
  const headers = HEADER_BLOCK.exec(tidy(text.slice(0, CAD_LIMITS.textChars)))?.[1] ?? "";
  return /^subject:/im.test(headers) || (headers.match(MAIL_HEADERS)?.length ?? 0) >= 2;
}

/** One message, unless the bytes are a JSON list of pages. */
export async function messagesIn(bytes: Uint8Array): Promise<Message[]> {
  const text = decodeText(bytes);
  if (!isMail(text)) {
    const bodies = listedIn(text) ?? [await plain(text)];
    return bodies.map((body) => ({ subject: "", bodies: [body] }));
  }
  // A mail names its own character sets, unless it names none or an editor has saved it in another.
  const read = (mail: Buffer): Promise<Message> =>
    readMail(mail).catch(() => ({ subject: "", bodies: [tidy(text)] }));
  const asSent = await read(Buffer.from(bytes));
  const isGarbled =
    asSent.bodies.length === 0 || asSent.bodies.some((body) => body.includes("\uFFFD"));
  const isResaved = !/^[!-~]{2}/.test(String.fromCharCode(...bytes.subarray(0, 2)));
  return [isGarbled || isResaved ? await read(Buffer.from(tidy(text))) : asSent];
}

async function readMail(bytes: Buffer): Promise<Message> {
  const { simpleParser } = await import("mailparser");
  const mail = await simpleParser(bytes, {
    skipHtmlToText: true,
    skipTextToHtml: true,
    skipImageLinks: true,
  });
  const attached = mail.attachments
    .filter(({ contentType }) => TEXT_ATTACHMENT.test(contentType))
    .map(({ content }) => plain(decodeText(content)));
  const bodies = await Promise.all([
    plain(mail.text ?? ""),
    fromHtml(mail.html || ""),
    ...attached,
  ]);
  // mailparser gives the present time for a date that it cannot read.
  const dateLine = mail.headerLines.find(({ key }) => key === "date")?.line ?? "";
  return {
    subject: (mail.subject ?? "").slice(0, CAD_LIMITS.fieldChars),
    bodies: bodies.filter(Boolean),
    mailedMs: Date.parse(dateLine.replace(/^date:/i, "")) || undefined,
  };
}

function tidy(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/\p{Cc}\[[\d;]{0,20}m|[^\P{Cc}\n\t]/gu, "")
    .replace(/[^\S\n\t]/g, " ")
    .trimStart();
}

async function plain(text: string): Promise<string> {
  return HTML.test(text.trimStart()) ? fromHtml(text) : tidy(text).trimEnd();
}

/** Each row of a table becomes a line, so that a label stays beside its value. */
async function fromHtml(html: string): Promise<string> {
  if (!html) return "";
  const { convert } = await import("html-to-text");
  const line = { format: "block", options: { leadingLineBreaks: 1, trailingLineBreaks: 1 } };
  const text = convert(html.slice(0, CAD_LIMITS.htmlChars), {
    wordwrap: false,
    limits: { maxDepth: CAD_LIMITS.depth },
    selectors: [
      ...["tr", "p", "li"].map((selector) => ({ selector, ...line })),
      ...["td", "th"].map((selector) => ({
        selector,
        format: "inlineSurround",
        options: { suffix: " " },
      })),
      { selector: "a", format: "inline" },
      { selector: "img", format: "skip" },
    ],
  });
  return tidy(text).trimEnd();
}

function listedIn(text: string): string[] | undefined {
  if (!/^\s*\[/.test(text)) return undefined;
  try {
    const items: unknown[] = JSON.parse(text);
    if (items.length > CAD_LIMITS.pagesInList) return undefined;
    return items.map((item) => JSON.stringify(item));
  } catch {
    return undefined;
  }
}
