import { useSearchParams } from "wouter";

type Changes = Record<string, string | undefined>;

/** The page's query, and a way to change parts of it without adding to the history. */
export function useAddress(): [URLSearchParams, (changes: Changes) => void] {
  const [params, setParams] = useSearchParams();
  function change(changes: Changes): void {
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(changes)) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    setParams(next, { replace: true });
  }
  return [params, change];
}
