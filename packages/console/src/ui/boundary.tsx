import { messageOf } from "@fireground/model";
import { Component, type ReactNode } from "react";

interface BoundaryProps {
  /** What is inside, for the message: "The radio log". */
  name: string;
  children: ReactNode;
}

/** Keeps a fault in one region from blanking the rest of the page. */
export class Boundary extends Component<BoundaryProps, { problem?: string }> {
  override state: { problem?: string } = {};

  static getDerivedStateFromError(error: unknown): { problem: string } {
    return { problem: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.problem === undefined) return this.props.children;
    return (
      <div className="empty" role="alert">
        <p className="problem">
          {this.props.name} could not be shown: {this.state.problem}
        </p>
        <button type="button" className="button" onClick={() => location.reload()}>
          Reload the page
        </button>
      </div>
    );
  }
}
