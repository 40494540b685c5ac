import { COLOURS } from '@hassekit/render/internal';

const LIGHT = `${Object.entries(COLOURS)
  .map(([name, colour]) => `--${name}: ${colour};`)
  .join(' ')}
  --soft: #566170; --rule: #d5dae1; --mark: #fde3c4; --wash: #f5f7fa; --bad: #b3261e;`;
const DARK = `--ink: #e6eaf0; --line: #8591a0; --paper: #161a20; --attribute: #6ea8f0; --tint: #22364f; --object: #c3cad4;
  --lit: #f5a045; --faint: #434c58; --soft: #a3adba; --rule: #353d48; --mark: #5a3c17; --wash: #1f252d; --bad: #ff8a80;`;

/** With no script, and on paper, the page is a document: every part shows, and no control. */
const asDocument = (page: string): string => `
${page} { max-width: 62rem; margin: 0 auto; height: auto; display: block; }
${page} main, ${page} #diagram, ${page} .panel, ${page} .panel h2 { display: block; }
${page} .live, ${page} .spacer { display: none; }
${page} .side { display: block; }
${page} .panel, ${page} .scroll, ${page} .reading { overflow: visible; max-height: none; }
${page} .paper { display: revert; }
${page} .crosses { width: var(--shown); }
${page} .crosses :is(thead, th, .corner) { position: static; }
${page} .stage { height: auto; border: 0; }
${page} .stage svg { position: static; height: auto; max-height: 165mm; }`;

export const STYLE = `
:root { ${LIGHT} color-scheme: light dark; }
@media screen and (prefers-color-scheme: dark) { :root { ${DARK} } }
* { box-sizing: border-box; }
body { font: 14px/1.45 Helvetica, Arial, sans-serif; color: var(--ink); background: var(--paper); margin: 0; }
.page { display: flex; flex-direction: column; height: 100vh; padding: .8rem 1.2rem; }
header { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1rem; }
main { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 32rem); gap: 1.2rem; flex: 1; min-height: 0; }
#diagram { display: flex; flex-direction: column; min-height: 0; }
.side { display: flex; flex-direction: column; min-height: 0; }
h1 { font-size: 1.5rem; margin: 0; overflow-wrap: anywhere; }
h2 { font-size: 1.15rem; margin: 1.8rem 0 .5rem; border-bottom: 1px solid var(--ink); }
h3 { font-size: 1rem; margin: 1.1rem 0 0; }
h2, h3, .lead { break-after: avoid; }
p { margin: .4rem 0; }
.summary { margin-top: 0; }
.soft { color: var(--soft); }
.note { border-left: 3px solid var(--lit); background: var(--wash); padding: .35rem .7rem; margin: .4rem 0; overflow-wrap: anywhere; }
.error { border-color: var(--bad); }
.notices { position: fixed; z-index: 5; left: 1.2rem; bottom: .8rem; max-width: min(44rem, 100vw - 2.4rem); max-height: 80vh; overflow: auto; }
.notices > .note, .beside > .note { box-shadow: 0 1px 6px #0005; margin: .5rem; }
.progress { animation: appear .4s step-end; }
.stale { opacity: .5; }
.paper { display: none; }
@keyframes appear { from { opacity: 0; } }
.drop { flex: 1; display: grid; place-content: center; border: 2px dashed var(--rule); border-radius: 10px; padding: 2rem; font-size: 1.1rem; color: var(--soft); }
.key { background: var(--tint); color: var(--ink); border-radius: 3px; padding: 0 .3em; }
button, .button, select, textarea, input[type=search], input[type=text] { font: inherit; color: inherit; background: var(--wash); border: 1px solid var(--rule); border-radius: 5px; padding: .15rem .55rem; max-width: 100%; }
button, .button, .list tbody tr, .crosses td[role=checkbox] { cursor: pointer; }
input[type=search], input[type=text], textarea { background: var(--paper); min-width: 0; }
select { max-width: min(100%, 15rem); }
button:disabled { opacity: .45; cursor: default; }
.button { position: relative; }
.button input { position: absolute; inset: 0; width: 100%; opacity: 0; cursor: pointer; }
:focus-visible, .button:focus-within { outline: 2px solid var(--attribute); outline-offset: -1px; }
.menu { position: relative; }
.menu summary { list-style: none; }
.menu summary::after { content: ' ▾' / ''; }
.menu .box { position: absolute; z-index: 4; right: 0; display: grid; gap: .3rem; width: max-content; max-width: min(22rem, 90vw); max-height: 70vh; overflow: auto;
  padding: .5rem; background: var(--paper); border: 1px solid var(--rule); border-radius: 6px; box-shadow: 0 2px 8px #0003; }
.menu .item { border: 0; background: none; text-align: left; }
.menu .item:hover, .matches button:hover { background: var(--tint); }
.picks :is(td, th):not(:first-child) { text-align: center; padding: 0 .4rem; }
dialog { width: 46rem; color: inherit; background: var(--paper); border: 1px solid var(--rule); border-radius: 8px; }
dialog textarea { display: block; width: 100%; margin: .5rem 0; }
code { display: block; padding: .3rem .5rem; background: var(--wash); overflow-wrap: anywhere; user-select: all; }
fieldset { border: 0; margin: 0; padding: 0; min-width: 0; }
.controls, .query { display: flex; flex-wrap: wrap; gap: .35rem .8rem; align-items: center; margin: .5rem 0; }
.controls select, #diagram select { max-width: 9rem; }
.controls.cells select { max-width: 100%; }
.scaling select { width: 10rem; }
.query label:not(.bound), .check label { display: flex; gap: .4rem; align-items: center; flex: 1 0 45%; white-space: nowrap; }
.query label:not(.bound) input, .check input { flex: 1; width: 5rem; }
.bound input { width: 2.9rem; padding-inline: .25rem; }
.query .bound { font-size: .9em; }
.check ol { margin: 0; padding-left: 1.4rem; }
.column { display: grid; grid-template-columns: minmax(0, 1fr) 11rem; gap: 0 .8rem; align-items: start; padding: .45rem 0; border-bottom: 1px solid var(--rule); overflow-wrap: anywhere; }
/* Those out of sight need no layout. */
.column { content-visibility: auto; contain-intrinsic-size: auto 4rem; }
.column figure { grid-area: 1 / 2 / span 2; margin: 0; font-size: .85em; }
.column rect { fill: var(--attribute); opacity: .65; }
.column path { stroke: var(--lit); stroke-width: 2; }
.column .bar { margin: .2rem 0; gap: .3rem; }
.column .steps { flex: 1; width: 6rem; }
.scaling > .soft { font-size: .85em; }
.reading { flex: none; max-height: 36%; overflow: auto; border-top: 1px solid var(--rule); padding-top: .3rem; }
.reading summary { cursor: pointer; color: var(--soft); }
.heading .last { order: 1; margin-left: auto; }
.heading { height: 1.9rem; flex: none; flex-wrap: nowrap; margin-top: 0; }
.link { border: 0; background: none; padding: 0; color: var(--attribute); }
.bar { display: flex; flex-wrap: wrap; align-items: center; gap: .4rem .6rem; margin: .3rem 0 .5rem; }
.bar input[type=range] { width: 6rem; vertical-align: middle; accent-color: var(--attribute); }
.value { display: inline-block; min-width: 3em; }
.search { position: relative; flex: 1 0 11rem; }
.search input { width: 100%; }
.views { display: flex; }
.views button { border-radius: 0; }
.views [aria-pressed=true] { background: var(--tint); font-weight: bold; }
[hidden] { display: none !important; }
.findings { margin: .4rem 0; padding-left: 1.6rem; overflow-wrap: anywhere; }
.findings li { padding: .3rem 0; border-bottom: 1px solid var(--rule); break-inside: avoid; }
.findings li[tabindex] { cursor: pointer; }
.cuts { display: flex; flex-wrap: wrap; gap: .4rem .6rem; }
.matches { position: absolute; z-index: 2; display: grid; min-width: 100%; padding: .2rem; background: var(--paper); border: 1px solid var(--rule); }
.matches button { border: 0; background: none; text-align: left; white-space: nowrap; }
.stage { position: relative; flex: 1; min-height: 12rem; border: 1px solid var(--rule); border-radius: 6px; break-inside: avoid; }
.stage svg { position: absolute; display: block; width: 100%; height: 100%; user-select: none; }
.stage svg:focus:not(:focus-visible) { outline: 0; }
.node, .frame, .vacant { cursor: pointer; }
.zoom { position: absolute; right: .5rem; top: .5rem; display: flex; gap: .25rem; }
.details { flex: none; height: 8.6rem; overflow: auto; background: var(--wash); border-radius: 6px; padding: .1rem .8rem; margin-top: .3rem; }
.details:has(dl) { display: flex; flex-direction: column; }
.details dl { flex: 1; min-height: 0; overflow: auto; align-content: start; }
.details .bar { margin: 0 0 .3rem; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .2rem .9rem; margin: .4rem 0; overflow-wrap: anywhere; }
dt { color: var(--soft); }
dd { margin: 0; }
.tabs { display: flex; flex: none; flex-wrap: wrap; margin-top: .7rem; border-bottom: 1px solid var(--rule); }
.tabs button { border: 0; border-radius: 0; background: none; padding: .35rem .55rem; }
.tabs [aria-selected=true] { font-weight: bold; box-shadow: 0 2px var(--attribute); }
.panel, .panel h2 { display: none; }
.panel.current { display: block; flex: 1; min-height: 0; overflow: auto; }
.page:not(.static) #table.current { display: flex; flex-direction: column; overflow: visible; }
.scroll { overflow: auto; min-height: 0; overflow-anchor: none; }
table { border-collapse: collapse; margin: .5rem 0; font-size: .93em; }
tr, #table { break-inside: avoid; }
.list { width: 100%; }
.list th, .list td { text-align: left; vertical-align: top; padding: .22rem .4rem; border-bottom: 1px solid var(--rule); }
.list th .link { color: inherit; font-weight: bold; }
[aria-sort=ascending] .link::after { content: ' ↑'; }
[aria-sort=descending] .link::after { content: ' ↓'; }
.list td { overflow-wrap: anywhere; }
#rules td:not(.number) { width: 50%; }
.list .number { text-align: right; width: 1%; white-space: nowrap; font-variant-numeric: tabular-nums; }
.crosses { table-layout: fixed; width: var(--width); border-collapse: separate; border-spacing: 0; margin: 0; }
.crosses tbody tr { height: 24px; }
.crosses :is(td, th) { border: solid var(--rule); border-width: 0 1px 1px 0; padding: 0 .25rem; font-weight: normal; text-align: center; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
.crosses thead { position: sticky; top: 0; z-index: 2; }
.crosses th[scope=row], .crosses .corner { position: sticky; left: 0; z-index: 1; background: var(--paper); text-align: left; font-style: italic; }
.crosses th { cursor: pointer; }
.crosses th[scope=col] { background: var(--tint); vertical-align: bottom; padding-bottom: .25rem; }
.crosses .upright span { writing-mode: vertical-rl; transform: rotate(180deg); display: inline-block; vertical-align: bottom; overflow: hidden; text-overflow: ellipsis; line-height: 1.2; }
.crosses td:has(input) { padding: 0; }
.crosses td input { width: 100%; height: 22px; padding: 0 .25rem; border-radius: 0; }
.marked, .crosses th.marked[scope] { background: var(--mark); }
.failing { color: var(--bad); text-decoration: underline wavy; }
ul { margin: .4rem 0; padding-left: 1.2rem; }
@media screen and (max-width: 60rem) {
  .page:not(.embedded) { height: auto; min-height: 100vh; padding: .6rem; }
  main { grid-template-columns: minmax(0, 1fr); }
  .page:not(.embedded):not(.static) .stage { flex: none; height: 60vh; }
  .scroll { max-height: 70vh; }
  .reading { max-height: none; }
  .bar { position: relative; }
  .menu { position: static; }
}
.embedded { padding: .3rem; }
.embedded main { grid-template-columns: minmax(0, 1fr); grid-template-rows: minmax(0, 1fr) 6.5rem; gap: 0; }
.embedded header, .embedded #diagram > .bar, .embedded .side > :not(.details) { display: none !important; }
.embedded .details { height: 100%; }
${asDocument('.page.static')}
@page { margin: 16mm; }
@media print {
  ${asDocument('.page.page')}
  body { font-size: 10pt; print-color-adjust: exact; }
  .page { padding: 0; }
  .page.page #table.current { display: block; }
  .crosses { zoom: var(--print-zoom); }
}
`;
