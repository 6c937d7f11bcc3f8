const FONT = `"Helvetica Neue", Helvetica, "Liberation Sans", Arial, sans-serif`;

/** Colour is kept for alarms, and nothing depends on it: the page is often photocopied. */
export const STYLES = `
:root {
  --ink: #17202b; --soft: #515c6b; --rule: #d3d9e0; --wash: #f2f4f7; --navy: #1f3550;
  --steel: #7189a6; --red: #b3151b; --red-wash: #fbeceb; --amber: #8a5200; --amber-wash: #fdf1d8;
}
* { box-sizing: border-box; margin: 0; padding: 0; print-color-adjust: exact; }
body {
  color: var(--ink); font: 9.5pt/1.4 ${FONT};
  font-variant-numeric: tabular-nums; overflow-wrap: anywhere;
}
a { color: inherit; }
ul, ol { list-style: none; }

header { padding-bottom: 8pt; border-bottom: 2pt solid var(--navy); }
.kicker { display: flex; justify-content: space-between; gap: 2em; margin-bottom: 9pt; }
.kicker, dt, th { color: var(--soft); font-size: 7pt; font-weight: 700; letter-spacing: 0.07em; text-transform: uppercase; }
.kicker { color: var(--navy); font-size: 8pt; }
h1 { font-size: 21pt; line-height: 1.15; letter-spacing: -0.01em; }
.subtitle { margin-top: 3pt; color: var(--soft); font-size: 10pt; }
h2 { margin-bottom: 5pt; padding-bottom: 2pt; border-bottom: 0.75pt solid var(--navy); color: var(--navy); font-size: 11.5pt; }
h3 { margin: 8pt 0 1pt; font-size: 9.5pt; }
h2, h3 { break-after: avoid; }
section { margin-top: 15pt; }
.whole, tr, li, .finding, .callout, .blanks { break-inside: avoid; }
.aside { color: var(--soft); font-size: 8pt; }
.absent { color: var(--soft); font-style: italic; }
.alarm { color: var(--red); }
.written { white-space: pre-wrap; }

.particulars { display: grid; grid-template-columns: repeat(4, 1fr); gap: 6pt 12pt; margin-top: 9pt; }
.headlines { display: flex; margin: 10pt 0 8pt; padding: 7pt 0; border-radius: 3pt; background: var(--wash); }
.headlines div { display: flex; flex: 1 1 auto; flex-direction: column-reverse; justify-content: flex-end; padding: 0 10pt; }
.headlines div + div { border-left: 0.75pt solid var(--rule); }
.headlines dd { color: var(--navy); font-size: 17pt; font-weight: 700; line-height: 1.2; }
.headlines dt { font-size: 8pt; font-weight: 400; letter-spacing: 0; text-transform: none; }
.callout { margin-top: 5pt; padding: 6pt 9pt; border-left: 3pt solid var(--red); background: var(--red-wash); }
.callout b { color: var(--red); }
.columns { display: grid; grid-template-columns: 1fr 1fr; gap: 20pt; font-size: 9pt; }
.columns section { margin-top: 11pt; }
.columns li { margin-bottom: 2.5pt; line-height: 1.3; }
.columns .aside { font-size: 7.5pt; white-space: nowrap; }
.columns p.aside { white-space: normal; }
.concerns li { display: grid; grid-template-columns: 60pt 1fr; place-items: baseline start; }
.strengths li { position: relative; padding-left: 12pt; }
.strengths li::before {
  content: ""; position: absolute; top: 1pt; left: 2pt; width: 3pt; height: 6pt;
  border: solid var(--navy); border-width: 0 1.25pt 1.25pt 0; rotate: 45deg;
}

.badge {
  display: inline-block; padding: 0 3.5pt; border: 0.75pt solid var(--soft); border-radius: 2pt; color: var(--soft);
  font-size: 6.5pt; font-weight: 700; letter-spacing: 0.04em; line-height: 1.5; text-transform: uppercase;
  vertical-align: 0.75pt; white-space: nowrap;
}
.badge.emergency { border-color: var(--red); background: var(--red); color: #fff; }
.badge.warning { border-color: var(--amber); background: var(--amber-wash); color: var(--amber); }

table { width: 100%; border-collapse: collapse; font-size: 9pt; }
th, td { padding: 2pt 9pt 2pt 0; border-bottom: 0.5pt solid var(--rule); text-align: left; vertical-align: baseline; }
th, td:first-child { overflow-wrap: normal; }
td { overflow-wrap: break-word; max-width: 4.6in; }
td:first-child { white-space: nowrap; }
:is(th, td):last-child { padding-right: 0; }
.figure { text-align: right; }
td.figure { white-space: nowrap; }
.even { table-layout: fixed; }
.even th:is(:nth-child(2), :nth-child(3)) { width: 25%; }
.intervals td { padding-block: 1.25pt; }
.intervals td:last-child { width: 45%; }
.duties td:nth-child(3) { width: 17%; color: var(--soft); font-size: 8pt; }
.log { margin-top: 6pt; table-layout: fixed; font-size: 8pt; line-height: 1.3; }
.log td { padding-block: 1.5pt; overflow-wrap: anywhere; }
.log th { width: 52pt; }
.log th:first-child { width: 44pt; }
.log th:nth-child(4) { width: auto; }
.log th:last-child { width: 28pt; }
.log .signal { color: var(--soft); font-style: italic; }
.log .urgent { background: var(--red-wash); color: var(--red); font-weight: 700; }

.meter { display: block; min-width: 60pt; height: 6pt; }
.meter i { display: block; height: 100%; border-radius: 1pt; background: var(--steel); }
.spark { display: flex; align-items: flex-end; gap: 1px; width: 110pt; height: 11pt; border-bottom: 0.5pt solid var(--rule); }
.spark i { flex: 1; background: var(--steel); }
.ranks { columns: 2; gap: 20pt; margin-top: 7pt; font-size: 8.5pt; }
.ranks li { display: grid; grid-template-columns: 48pt 1fr 78pt; gap: 5pt; align-items: center; }
.ranks li > :last-child { color: var(--soft); text-align: right; }

svg { display: block; width: 100%; font-size: 9.5px; }
svg text { fill: var(--soft); }
svg .name { fill: var(--ink); font-size: 11px; font-weight: 700; text-anchor: end; }
svg .scale { text-anchor: end; }
svg .tick { text-anchor: middle; }
svg .alarm { fill: var(--red); font-weight: 700; }
svg .grid { stroke: var(--rule); stroke-width: 0.75; }
svg .band { fill: var(--red-wash); }
svg .onset { stroke: var(--red); stroke-width: 1.25; }
svg .trip rect { fill: var(--navy); }
svg .trip .within { fill: #fff; }
svg .open rect { fill: #fff; stroke: var(--navy); stroke-dasharray: 3 2; }
svg .open .within { fill: var(--ink); }
svg .area { fill: var(--steel); fill-opacity: 0.45; stroke: var(--navy); }
svg .load { stroke: var(--navy); stroke-width: 4.8; }

.sheet { margin-top: 6pt; padding-left: 10pt; border-left: 3pt solid var(--rule); }
.sheet.emergency { border-color: var(--red); }
.sheet.warning { border-color: var(--amber); }
.answers { margin: 5pt 0; }
.answers div { display: grid; grid-template-columns: 104pt 1fr; align-items: baseline; padding: 1.5pt 0; border-bottom: 0.5pt solid var(--rule); }
.steps { display: flex; gap: 3pt; margin-top: 8pt; }
.steps li { display: grid; flex: 1; align-content: start; padding: 4pt 6pt; border-top: 2pt solid var(--red); background: var(--wash); }
.steps b { font-size: 8pt; white-space: nowrap; }
.steps span { color: var(--soft); }
.steps .missed { border-color: var(--rule); }
.finding { display: grid; grid-template-columns: 64pt 1fr; padding: 5pt 0; border-bottom: 0.5pt solid var(--rule); }
.finding > :first-child { display: grid; gap: 1pt; place-content: start; justify-items: start; }
blockquote { margin: 2pt 0; font-size: 9pt; }
td blockquote { margin: 0; color: var(--soft); font-size: 8pt; }
cite { margin-right: 2pt; color: var(--soft); font-size: 8pt; font-style: normal; }
.blanks div { padding-top: 22pt; border-bottom: 0.75pt solid var(--soft); color: var(--soft); font-size: 8pt; }
.blanks.across { display: grid; grid-template-columns: 2fr 2fr 1fr; gap: 14pt; margin-top: 4pt; }
.basis p { margin-bottom: 3pt; color: var(--soft); font-size: 8.5pt; }

@media screen {
  body { background: #dfe3e8; }
  article { max-width: 8.5in; margin: 18pt auto; padding: 0.6in; background: #fff; box-shadow: 0 1pt 6pt #0003; }
}
@media screen and (width >= 68em) { article { zoom: 1.2; } }
@media screen and (width < 40em) {
  article { margin: 0; padding: 12pt; overflow-x: auto; }
  .columns, .particulars { grid-template-columns: 1fr; }
  .headlines, .steps { flex-wrap: wrap; }
  .ranks { columns: 1; }
}
@media print { article + article, .new-page { margin-top: 0; break-before: page; } }
@page {
  margin: 0.55in 0.6in 0.7in;
  @bottom-left { color: #515c6b; font: 7.5pt ${FONT}; }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); color: #515c6b; font: 7.5pt ${FONT}; }
}
`;
