// The pieces that the report's sections share.
import type { LogLine, Severity } from "@fireground/model";
import { clockTime, duration, joined, words } from "@fireground/model/format";
import { type Content, type Html, html } from "./html.ts";

/** What a section needs besides its own subject. */
export interface Setting {
  timezone: string;
  lines: Map<string, LogLine>;
}

export const NOT_HEARD = html`<span class="absent">not heard</span>`;

export function clock(at: string | null | undefined, { timezone }: Setting): Content {
  return at ? clockTime(at, timezone) : NOT_HEARD;
}

export function after(ms: number | null): Content {
  return ms !== null && `${ms < 0 ? "−" : "+"}${duration(Math.abs(ms))}`;
}

export function badge(severity: Severity): Html {
  return html`<span class="badge ${severity}">${words(severity)}</span>`;
}

/** A section with no body is left out. `whole` keeps it on one page. */
export function section(
  title: string,
  body: Content,
  style: "" | "whole" | "new-page" = "",
): Content {
  const isEmpty = !body || (Array.isArray(body) && body.length === 0);
  return !isEmpty && html`<section class="${style}"><h2>${title}</h2>${body}</section>`;
}

/** A heading that starts with "#" is a column of figures. With no rows there is no table. */
export function table(headings: string[], rows: Content[][], style = ""): Content {
  const styles = headings.map((heading) => (heading.startsWith("#") ? "figure" : ""));
  const head = headings.map(
    (heading, column) => html`<th class="${styles[column]}">${heading.replace(/^#/, "")}</th>`,
  );
  const body = rows.map(
    (cells) =>
      html`<tr>${cells.map((cell, column) => html`<td class="${styles[column]}">${cell}</td>`)}</tr>\n`,
  );
  return (
    rows.length > 0 &&
    html`<table class="${style}"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`
  );
}

/** Labelled values; those that are not known are left out. */
export function facts(entries: Record<string, Content>, style: string): Html {
  const known = Object.entries(entries).filter(([, value]) => value || value === 0);
  const items = known.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`);
  return html`<dl class="${style}">${items}</dl>`;
}

const MOST_QUOTES = 3;

/** The first few of these transmissions, word for word. */
export function quotes(ids: string[], setting: Setting): Content {
  const lines = ids.flatMap((id) => setting.lines.get(id) ?? []);
  const more = lines.length - MOST_QUOTES;
  return [
    lines.slice(0, MOST_QUOTES).map(({ at, talkgroup, from, text, type, corrected }) => {
      const said = type === "voice" && text ? `“${text}”` : text || "No transcript";
      const source = joined([talkgroup, from, corrected && "corrected"]);
      return html`<blockquote><cite>${clock(at, setting)} ${source}</cite> ${said}</blockquote>`;
    }),
    more > 0 && html`<p class="aside">and ${more} more in the radio log</p>`,
  ];
}

/** Ruled space to be filled in by hand. */
export function blanks(labels: string[], style = ""): Html {
  return html`<div class="blanks ${style}">${labels.map((label) => html`<div>${label}</div>`)}</div>`;
}
