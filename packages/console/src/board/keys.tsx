// Each key presses the button that a mouse would, so the two can never differ.
import type { ReactNode, RefObject } from "react";
import { flushSync } from "react-dom";
import { useShortcuts } from "../ui/use-shortcuts.ts";
import { SHELVE_MINUTES } from "./actions.ts";
import type { BoardTools } from "./context.ts";

const HELP: Record<string, [keys: string, does: string][]> = {
  Anywhere: [
    ["A", "Acknowledge the top emergency; with none sounding, the chosen warning"],
    ["J K", "Next and previous incident"],
    ["Q", "Go to what is due"],
    ["U", "Choose the next unconfirmed claim"],
    ["L", "Go to the radio log"],
    ["R", "Enter a report"],
    ["D", "Enter a dispatch"],
    ["M", "Move a unit"],
    ["Z", "Zones and talkgroups"],
    ["Esc", "Close this panel"],
  ],
  "In what is due": [
    ["↓ ↑", "Next and previous"],
    ["Enter", "Transmission and clause"],
    ["T", "Tick off"],
    ["S", `Shelve for ${SHELVE_MINUTES} minutes, or bring back`],
  ],
  "On the chosen claim": [
    ["P", "Play the audio"],
    ["Y", "Confirm it"],
    ["X", "Dismiss it"],
  ],
  "In the radio log": [
    ["↓ ↑", "Older and newer"],
    ["P", "Play the audio"],
    ["C", "Correct the words, sender or incident"],
  ],
};

export function KeyHelp(): ReactNode {
  return Object.entries(HELP).map(([place, keys]) => (
    <section key={place} aria-label={place}>
      <h3 className="label">{place}</h3>
      <dl className="key-help">
        {keys.map(([names, does]) => (
          <div key={names}>
            <dt>
              {names.split(" ").map((name) => (
                <kbd key={name}>{name}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
    </section>
  ));
}

const chosenRow = (): Element | null | undefined => document.activeElement?.closest("[data-row]");

function buttonFor(key: string, within: Element | null | undefined): HTMLElement | undefined {
  return within?.querySelector<HTMLElement>(`[aria-keyshortcuts="${key}"]`) ?? undefined;
}

function choose(row: Element | null | undefined): void {
  if (!(row instanceof HTMLElement)) return;
  (row.querySelector<HTMLElement>(".finding-message") ?? row).focus();
}

/** Outside a list the arrows are left to scroll. */
function stepRow(side: "nextElementSibling" | "previousElementSibling"): boolean {
  const row = chosenRow();
  choose(row?.[side]);
  return Boolean(row);
}

function stepIncident(board: HTMLElement | null, by: number): void {
  const cards = [...(board?.querySelectorAll<HTMLElement>(".incident-card") ?? [])];
  const current = cards.findIndex((card) => card.ariaCurrent === "true");
  const next = cards.at((current + by) % cards.length);
  next?.click();
  next?.focus();
}

/** A claim may be shown in several places. Past the last in sight, another incident's come next. */
function stepClaim(board: HTMLElement | null): void {
  const rows = (): HTMLElement[] => [
    ...(board?.querySelectorAll<HTMLElement>("[data-claim]") ?? []),
  ];
  const idOf = (row: Element | null | undefined): unknown => row?.getAttribute("data-claim");
  const ids = [...new Set(rows().map(idOf))];
  const nextId = ids[ids.indexOf(idOf(chosenRow())) + 1];
  if (nextId) {
    choose(rows().find((row) => idOf(row) === nextId));
    return;
  }
  const cards = [
    ...(board?.querySelectorAll<HTMLElement>(".incident-card:has(.unconfirmed)") ?? []),
  ];
  const next = cards[cards.findIndex((card) => card.ariaCurrent === "true") + 1] ?? cards[0];
  flushSync(() => next?.click());
  choose(rows().find((row) => !ids.includes(idOf(row))) ?? rows()[0]);
}

export function useBoardKeys(
  board: RefObject<HTMLElement | null>,
  { act, open }: BoardTools,
): void {
  const find = (selector: string): Element | null | undefined =>
    board.current?.querySelector(selector);
  const pressInRow =
    (key: string): (() => void) =>
    () =>
      buttonFor(key, chosenRow())?.click();
  useShortcuts({
    a: () => (buttonFor("a", find(".emergency-stack")) ?? buttonFor("a", chosenRow()))?.click(),
    j: () => stepIncident(board.current, 1),
    k: () => stepIncident(board.current, -1),
    q: () => choose(find(".due-queue [data-row]")),
    l: () => choose(find(".radio-log [data-row]")),
    u: () => stepClaim(board.current),
    z: () => open({ kind: "talkgroups" }),
    "[Shift]+?": () => open({ kind: "keys" }),
    ArrowDown: () => stepRow("nextElementSibling"),
    ArrowUp: () => stepRow("previousElementSibling"),
    t: pressInRow("t"),
    s: pressInRow("s"),
    c: pressInRow("c"),
    p: pressInRow("p"),
    y: pressInRow("y"),
    x: pressInRow("x"),
    ...(act && {
      r: () => open({ kind: "report" }),
      d: () => open({ kind: "dispatch" }),
      m: () => open({ kind: "move" }),
    }),
  });
}
