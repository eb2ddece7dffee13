/** It touches nothing outside `.document`. */
export const STYLESHEET = `
.document { max-width: 50rem; margin: 0 auto; color: #1c232b; background: #fff; overflow-wrap: break-word;
  font: 12pt/1.4 "Times New Roman", "Liberation Serif", serif; print-color-adjust: exact; }
.document:has(> .landscape) { max-width: 72rem; }
.document > .portrait { max-width: 50rem; margin-inline: auto; }
.document > section + :is(.portrait, .landscape) { margin-top: 4em; }
.document h1 { margin: .6em 0 .2em; font-size: 1.5em; line-height: 1.2; text-align: center; }
.document h2 { margin: 1.6em 0 .6em; padding-bottom: .15em; border-bottom: 1px solid #9aa4af; font-size: 1.2em; }
.document h3 { margin: 1.2em 0 .3em; font-size: 1.05em; }
.document h4 { margin: 1em 0 .2em; font-size: 1em; }
.document :is(h2, h3, h4, .caption, .lead, .formula + .legend, :is(h2, h3) + .note) { break-after: avoid; }
.document p { margin: .3em 0; }
.document .subtitle { margin-bottom: 1em; font-size: 1.1em; text-align: center; }
.document .stamp { margin: 0; text-align: right; }
.document .caption { margin-top: .9em; font-weight: bold; }
.document .item { margin: .15em 0; padding-left: 2.2em; text-indent: -1.1em; }
.document .formula { margin: .5em 0; padding: .2em 0; text-align: center; break-after: avoid; }
.document .legend { margin: .1em 0; padding-left: 3.2em; text-indent: -2em; font-size: .92em; }
.document :is(.note, .reading, .assumed) { font-size: .9em; }
.document :is(.note, .muted) { color: #55606c; }
.document :is(.reading, .assumed, p.alert) { padding: .2em .7em; border-left: 3px solid #2f5d8a; background: #f1f5f9; }
.document p.assumed { border-color: #c98a2b; background: #fdf6e7; }
.document p.alert { border-color: #a4372a; background: #fbefed; }
.document b.alert { color: #a4372a; }
.document a { color: #1f4c78; text-decoration: none; }
.document a:is(:hover, :focus) { text-decoration: underline; }
.document code { font: .8em Consolas, "Liberation Mono", monospace; overflow-wrap: anywhere; }
.document math { font-family: "Cambria Math", "STIX Two Math", "DejaVu Math TeX Gyre", math; font-size: .92em;
  text-indent: 0; }
.document ins { background: #e3f1e6; color: #17552b; font-weight: bold; text-decoration: underline; }
.document del { background: #fbe9e6; color: #8f2a1e; }
.document :is(ins, del) * { color: inherit; }
.document :is(ins, del) math { padding: .15em; background: inherit; outline: 1px solid; }
.document .ladder { margin: .5em 0; padding: 0; list-style: none; counter-reset: step; }
.document .ladder > li { position: relative; margin-left: .8em; padding: 0 0 .4em 1.4em; counter-increment: step;
  border-left: 1px solid #9aa4af; break-inside: avoid; }
.document .ladder > li:last-child { border-color: transparent; }
.document .ladder > li::before { content: counter(step); position: absolute; left: -.95em; width: 1.7em;
  border: 1px solid #2f5d8a; border-radius: 50%; background: #fff; color: #2f5d8a; font-size: .8em;
  font-weight: bold; line-height: 1.7em; text-align: center; }
.document .ladder p { margin-top: 0; margin-bottom: .15em; }
.document table { width: 100%; margin: .6em 0; border-collapse: collapse; table-layout: fixed; }
.document :is(td, th) { padding: .25em .5em; text-align: left; vertical-align: top; }
.document td > :first-child { margin-top: 0; }
.document td p { margin-top: .1em; margin-bottom: .15em; }
.document .grid { font-size: .88em; line-height: 1.3; }
.document .grid > * > tr > * { border: 1px solid #b4bcc5; }
.document th { background: #edf0f3; }
.document tr:not(.long), .document .form:has(.blank) { break-inside: avoid; }
.document .form td { padding: .1em .8em .1em 0; }
.document td .blank { margin: .9em 0 0; }
.document .number { text-align: right; font-variant-numeric: tabular-nums; }
.document figure { margin: .6em 0; break-inside: avoid; }
.document svg { max-width: 100%; font: 11px Arial, "Liberation Sans", sans-serif; }
@media print {
  .document, .document:has(> .landscape) { max-width: none; padding: 0 1px; font-size: 11pt; line-height: 1.25; }
  .document > section + :is(.portrait, .landscape) { margin-top: 0; break-before: page; }
  .document > .landscape { page: landscape; }
}
`;

export const PAGE_STYLES = `
body { margin: 2.5rem 1.5rem; background: #fff; }
@media print { body { margin: 0; } }
@page { size: A4 portrait; margin: 18mm 15mm 18mm 20mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 9pt "Times New Roman", serif; color: #55606c; } }
@page landscape { size: A4 landscape; }`;
