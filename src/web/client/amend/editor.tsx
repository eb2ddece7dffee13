import { autocompletion } from "@codemirror/autocomplete";
import { yaml } from "@codemirror/lang-yaml";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Text } from "@codemirror/state";
import { basicSetup, EditorView } from "codemirror";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Diagnostic } from "../../../values/diagnostics.ts";
import { COPY_NAME } from "../../protocol.ts";
import type { Vocabulary } from "../../worker/drafts.ts";
import { useLanguage, useWords } from "../shared/bench.ts";
import { EDITOR_PHRASES, REVIEWING } from "../words/reviewing.ts";
import { complete } from "./completion.ts";

interface EditorProps {
  readonly text: string;
  /** Those of this very text; undefined while it is being checked. */
  readonly diagnostics?: readonly Diagnostic[];
  readonly vocabulary?: Vocabulary;
  /** Where to put the cursor. */
  readonly visited?: Diagnostic;
  onChange(text: string): void;
}

function rangeOf(doc: Text, { line = 1, column, excerpt }: Diagnostic): { from: number; to: number } {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  const start = Math.min(to, from + (typeof column === "number" ? column - 1 : 0));
  return { from: start, to: Math.min(to, start + (excerpt?.length ?? 0)) };
}

export function Editor(props: EditorProps): JSX.Element {
  const { text, diagnostics, visited } = props;
  const language = useLanguage();
  const words = useWords(REVIEWING);
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>();
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const editor = new EditorView({
      doc: text,
      parent: parent.current as HTMLElement,
      extensions: [
        basicSetup,
        yaml(),
        lintGutter(),
        autocompletion({ override: [(context) => complete(context, latest.current.vocabulary, language)] }),
        EditorState.phrases.of(EDITOR_PHRASES[language]),
        EditorView.cspNonce.of(document.querySelector<HTMLElement>("[nonce]")?.nonce ?? ""),
        EditorView.contentAttributes.of({ "aria-label": words.editor }),
        EditorView.lineWrapping,
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged && state.doc.toString() !== latest.current.text) latest.current.onChange(state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [language]);

  useLayoutEffect(() => {
    const editor = view.current as EditorView;
    if (editor.state.doc.toString() !== text)
      editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
  }, [text]);

  useEffect(() => {
    const editor = view.current as EditorView;
    const marks = diagnostics
      ?.filter(({ file }) => file === COPY_NAME)
      .map((each) => ({
        ...rangeOf(editor.state.doc, each),
        severity: each.severity,
        message: `${each.message}\n${each.remedy ?? ""}`.trim(),
      }));
    if (marks) editor.dispatch(setDiagnostics(editor.state, marks));
  }, [diagnostics, language]);

  useEffect(() => {
    const editor = view.current as EditorView;
    if (!visited) return;
    const { from, to } = rangeOf(editor.state.doc, visited);
    editor.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    editor.focus();
  }, [visited]);

  return <div class="editor" ref={parent} />;
}
