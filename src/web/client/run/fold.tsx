import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";

interface FoldProps {
  readonly summary: ComponentChildren;
  readonly open?: boolean;
  readonly kind?: string;
  /** Called only once it is open: an explanation's graph is far too large to draw whole. */
  children(): ComponentChildren;
}

export function Fold({ summary, open = false, kind = "", children }: FoldProps): JSX.Element {
  const [isOpen, setOpen] = useState(open);
  return (
    <details class={`fold ${kind}`} open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && <div>{children()}</div>}
    </details>
  );
}
