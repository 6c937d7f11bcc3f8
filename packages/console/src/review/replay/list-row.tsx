import { type MouseEvent, type ReactNode, useEffect, useRef } from "react";

interface ListRowProps {
  /** The list scrolls to keep the current row in view. */
  isCurrent: boolean;
  /** A short cut for the mouse. The row must hold a button that does the same. */
  onClick?(): void;
  children: ReactNode;
}

export function ListRow({ isCurrent, onClick, children }: ListRowProps): ReactNode {
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    const list = row.current?.offsetParent;
    const top = (row.current?.offsetTop ?? 0) - (list?.clientHeight ?? 0) / 3;
    // Not scrollIntoView, which would move the whole page on a small screen.
    if (isCurrent) list?.scrollTo({ top });
  }, [isCurrent]);
  function click({ target }: MouseEvent): void {
    const isOnButton = target instanceof Element && target.closest("button");
    if (!isOnButton && getSelection()?.isCollapsed) onClick?.();
  }
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the keyboard uses the row's own button
    <li ref={row} className="review-line" aria-current={isCurrent || undefined} onClick={click}>
      {children}
    </li>
  );
}
