import type { Note } from "../interpreter/notes.ts";
import { type Day, formatDay } from "../values/dates.ts";
import type { Diagnostic } from "../values/diagnostics.ts";
import { compareText, type Language } from "../values/wording.ts";

const SHOWN_FOR_EACH_PART = 3;

interface Raised {
  readonly clause: string | undefined;
  /** The first few distinct texts, each with the first day on which it was raised. */
  readonly shown: Map<string, Day>;
  others: number;
}

/** What a run's rules had to say, kept short however many days and rows there are. Each row has its own in full. */
export class Remarks {
  private readonly assumed = new Map<string, Note>();
  private readonly raised = new Map<string, Raised>();

  constructor(private readonly language: Language) {}

  add(date: Day, notes: readonly Note[]): void {
    const worded = new Map(notes.map((note) => [`${note.path} ${note.text[this.language]}`, note]));
    for (const [, note] of [...worded].sort(([a], [b]) => compareText(a, b))) {
      if (note.kind === "assumed") this.assumed.set(note.path, note);
      else this.raise(note, date);
    }
  }

  private raise({ path, clause, text }: Note, date: Day): void {
    const raised = this.raised.get(path) ?? { clause, shown: new Map(), others: 0 };
    this.raised.set(path, raised);
    if (raised.shown.has(text[this.language])) return;
    if (raised.shown.size < SHOWN_FOR_EACH_PART) raised.shown.set(text[this.language], date);
    else raised.others++;
  }

  /** The assumed parts that any row rests on. */
  get assumptions(): Note[] {
    return [...this.assumed.values()];
  }

  get warnings(): Diagnostic[] {
    return [...this.raised.values()].flatMap(({ clause, shown, others }) =>
      [...shown].map(([text, date], position): Diagnostic => {
        const remedy =
          others > 0 && position === shown.size - 1
            ? `And ${others} more like it: see the "warnings" column.`
            : undefined;
        return { severity: "warning", message: `${formatDay(date)}: ${text}`, clause, remedy };
      }),
    );
  }
}
