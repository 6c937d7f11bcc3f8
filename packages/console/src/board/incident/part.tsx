import type { ReactNode } from "react";

interface PartProps {
  title: string;
  /** A few words beside the title. */
  summary?: string;
  children: ReactNode;
}

/** One titled part of an incident's detail. */
export function Part({ title, summary, children }: PartProps): ReactNode {
  return (
    <section className="part" aria-label={title}>
      <header>
        <h3 className="label">{title}</h3>
        {summary && <p className="soft">{summary}</p>}
      </header>
      {children}
    </section>
  );
}
