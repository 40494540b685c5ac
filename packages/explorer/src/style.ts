export const STYLE = `
:root { --ink: #1d232b; --soft: #566170; --rule: #d5dae1; --tint: #dbe8f7; }
body { font: 15px/1.45 Helvetica, Arial, sans-serif; color: var(--ink); background: white;
  max-width: 62rem; margin: 0 auto; padding: 2rem 1.25rem 4rem; }
h1 { font-size: 1.8rem; margin: 0 0 .3rem; overflow-wrap: anywhere; }
h2 { font-size: 1.2rem; margin: 2.2rem 0 .5rem; padding-bottom: .25rem; border-bottom: 1px solid var(--ink); }
h3 { font-size: 1rem; margin: 1.5rem 0 .3rem; }
h2, h3, .lead { break-after: avoid; }
p { margin: .4rem 0; }
a { color: #1f5da8; }
nav a { margin-right: 1rem; }
.summary, .lead, figcaption, .more { color: var(--soft); }
.cut { border-left: 3px solid #c98a1b; background: #fdf6e7; padding: .4rem .7rem; }
figure { margin: 1rem 0 0; break-inside: avoid; }
figure svg { display: block; margin: 0 auto; max-width: 100%; height: auto; }
figcaption { margin-top: .8rem; }
.key { border: 1px solid var(--ink); color: var(--ink); padding: 0 .3em; }
.key.attribute { background: var(--tint); }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; margin-top: .6rem; font-size: .92rem; }
tr, li, #table { break-inside: avoid; }
.list { width: 100%; }
.list th, .list td { text-align: left; vertical-align: top; padding: .25rem .5rem; border-bottom: 1px solid var(--rule); }
.list th { border-color: var(--soft); }
.list td { overflow-wrap: anywhere; }
.list .number { text-align: right; width: 1%; white-space: nowrap; font-variant-numeric: tabular-nums; }
.crosses th { font-weight: normal; }
.crosses td, .crosses th[scope] { border: 1px solid var(--rule); }
.crosses td { text-align: center; min-width: 1.5em; padding: .1rem 0; }
.crosses th[scope=row] { text-align: left; font-style: italic; padding: 0 .5rem; }
.crosses th[scope=col] { background: var(--tint); vertical-align: bottom; padding: .4rem 0; }
.crosses th[scope=col] span { writing-mode: vertical-rl; transform: rotate(180deg); max-height: 15em;
  display: inline-block; text-align: left; line-height: 1.15; }
ul { margin: .4rem 0; padding-left: 1.3rem; }
@page { margin: 16mm; }
@media print {
  html { font-size: 10pt; print-color-adjust: exact; }
  body { font-size: 10pt; max-width: none; padding: 0; }
  nav { display: none; }
  figure svg { max-height: 190mm; }
  .scroll { overflow: visible; }
  .crosses { zoom: var(--print-zoom); }
}
`;
