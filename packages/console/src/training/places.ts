// The page's addresses, and what the browser remembers between them.
import {
  type PracticeKind,
  type Ticket,
  ticketSchema,
} from "@fireground/simulator/training/protocol";
import { useState } from "react";
import { useLocation } from "wouter";
import { request } from "../live/api.ts";

export const HOME = "/training";

export function practiceLink(kind: PracticeKind): string {
  return `${HOME}?practice=${kind}&seed=${Math.floor(Math.random() * 1_000_000)}`;
}

export const recordLink = (id: string): string => `${HOME}?record=${encodeURIComponent(id)}`;

/** Kept for this tab alone, so that a reload keeps the seat and a second tab can take another. */
export const memberOf = (code: string): string | null => sessionStorage.getItem(`drill ${code}`);

/** Asks for a place in a drill, and goes there. */
export function useEnterDrill(): (path: string, json: object) => Promise<void> {
  const [, navigate] = useLocation();
  return async (path, json) => {
    const { code, member }: Ticket = await request(`/api/training/${path}`, ticketSchema, { json });
    sessionStorage.setItem(`drill ${code}`, member);
    navigate(`${HOME}?drill=${code}`);
  };
}

/** A choice that this browser remembers. */
export function useRemembered(name: string, usual: string): [string, (value: string) => void] {
  const key = `training ${name}`;
  const [value, setValue] = useState(() => localStorage.getItem(key) ?? usual);
  const remember = (chosen: string): void => {
    localStorage.setItem(key, chosen);
    setValue(chosen);
  };
  return [value, remember];
}
