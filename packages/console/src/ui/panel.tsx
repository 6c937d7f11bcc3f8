import { type ReactNode, useId } from "react";

interface PanelProps {
  title: string;
  /** Shown beside the title, unless it is 0. */
  count?: number;
  /** Buttons for the title bar. */
  tools?: ReactNode;
  /** Stays in sight below the body, however long that is. */
  footer?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A titled region whose body scrolls. */
export function Panel(props: PanelProps): ReactNode {
  const { title, count, tools, footer, className = "", children } = props;
  const titleId = useId();
  return (
    <section className={`panel ${className}`} aria-labelledby={titleId}>
      <header>
        <h2 className="label">
          <span id={titleId}>{title}</span>
          {count ? <span className="count">{count}</span> : null}
        </h2>
        {tools}
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div className="panel-body" tabIndex={0}>
        {children}
      </div>
      {footer}
    </section>
  );
}

/** What a region says when it has nothing to show. */
export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}
