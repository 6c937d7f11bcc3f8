import type { ReactNode } from "react";
import { TextField } from "../../ui/fields.tsx";
import { useAddress } from "../use-address.ts";

/** The first and last day, kept in the page's address. */
export function DayFields(): ReactNode {
  const [params, change] = useAddress();
  return Object.entries({ from: "From", to: "To" }).map(([name, label]) => (
    <TextField
      key={name}
      label={label}
      type="date"
      max="9999-12-31"
      defaultValue={params.get(name) ?? ""}
      onChange={(event) => change({ [name]: event.target.value })}
    />
  ));
}

/** These parts of the page's query, as the query of a request. */
export function queryOf(params: URLSearchParams, names: string[]): URLSearchParams {
  return new URLSearchParams([...params].filter(([name]) => names.includes(name)));
}
