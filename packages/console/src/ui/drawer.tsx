import "./drawer.css";
import { X } from "lucide-react";
import { type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { useShortcuts } from "./use-shortcuts.ts";

interface DrawerProps {
  title: string;
  onClose(): void;
  children: ReactNode;
}

/**
 * A dialog down the right of the nearest positioned ancestor. It is never modal: an emergency
 * must stay in sight and within reach while a form is open.
 */
export function Drawer({ title, onClose, children }: DrawerProps): ReactNode {
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useShortcuts({ Escape: onClose }, { whileTyping: true });
  useLayoutEffect(() => {
    const opener = document.activeElement;
    dialog.current?.querySelector<HTMLElement>("input, select, textarea")?.focus();
    if (!dialog.current?.contains(document.activeElement)) dialog.current?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);
  return (
    <dialog open ref={dialog} className="drawer" aria-labelledby={titleId} tabIndex={-1}>
      <header>
        <h2 id={titleId}>{title}</h2>
        <button type="button" className="button quiet" onClick={onClose}>
          <X /> Close <kbd aria-hidden>Esc</kbd>
        </button>
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div className="drawer-body" tabIndex={0}>
        {children}
      </div>
    </dialog>
  );
}
