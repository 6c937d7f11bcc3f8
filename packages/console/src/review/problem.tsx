import type { ReactNode } from "react";

/** Nothing, while there is no problem. */
export function Problem({ children }: { children: string | undefined }): ReactNode {
  return (
    children && (
      <p className="problem review-problem" role="alert">
        {children}
      </p>
    )
  );
}
