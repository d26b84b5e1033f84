/**
 * Red and blue belong to edges alone, and never differ by hue alone: red has a diamond or dashes,
 * blue a disc or a solid line. Everything else is ink, green for the answer, or amber for trouble.
 */
import { type Html, html } from "./html.ts";

const theme = html`
  :root {
    --paper: #fcfbf9; --ink: #1d2129; --quiet: #5c6370; --rule: #dedbd4; --track: #efede8;
    --red: #cf3324; --blue: #1f62c9; --solid: #4b5363; --faded: #948f84;
    --good: #0b6e50; --good-wash: #d9f1e6; --warning: #7d4e00; --warning-wash: #fbe6b3;
    --glow: #f7cf5c;
  }
  @media screen and (prefers-color-scheme: dark) {
    :root {
      --paper: #14171c; --ink: #e9eaee; --quiet: #a0a7b4; --rule: #343a45; --track: #22262e;
      --red: #ff8070; --blue: #6cabff; --solid: #b4bccb; --faded: #666e7d;
      --good: #5fdcab; --good-wash: #14382c; --warning: #f6cd6b; --warning-wash: #453510;
      --glow: #7a5d10;
    }
  }
`;

const prose = html`
  * { box-sizing: border-box; }
  html { -webkit-text-size-adjust: 100%; text-size-adjust: 100%; }
  body {
    max-width: 62rem; margin: 0 auto; padding: clamp(1rem, 4vw, 2.25rem);
    background: var(--paper); color: var(--ink); overflow-wrap: anywhere;
    font: 0.9375rem/1.5 Inter, -apple-system, "Segoe UI", Roboto, Arial, sans-serif;
  }
  h1 { margin: 0.75rem 0 0.4rem; font-size: clamp(1.35rem, 4vw, 1.85rem); line-height: 1.2; letter-spacing: -0.02em; text-wrap: balance; }
  h2 { margin: 0 0 0.4rem; font-size: 1.0625rem; letter-spacing: -0.01em; }
  h3 { margin: 1rem 0 0.3rem; font-size: 0.8125rem; font-weight: 600; color: var(--quiet); }
  p { margin: 0.5rem 0; }
  b { font-weight: 600; }
  sup, sub { font-size: 0.72em; line-height: 0; }
  code { display: inline-block; font: 0.9em ui-monospace, Menlo, Consolas, monospace; }
  bdi { white-space: pre-wrap; }
  figure { margin: 0.5rem 0 0; }
  section { margin-top: 1.4rem; padding-top: 0.9rem; border-top: 1px solid var(--rule); }
  footer { margin-top: 2.5rem; }
  footer, .note, .legend { color: var(--quiet); font-size: 0.8125rem; }
  .quiet { color: var(--quiet); }
  .note { overflow: hidden; margin: 0.3rem 0; }
  .lead { overflow: hidden; margin: 0; font-size: 1.0625rem; }
  .masthead { display: flex; flex-wrap: wrap; align-items: center; gap: 0.4rem; margin: 0; }
  .title { flex: 1 1 6rem; min-width: 0; overflow: hidden; font-weight: 600; color: var(--quiet); }
  .badge { padding: 0.1rem 0.65rem; border-radius: 1rem; background: var(--track); font-size: 0.8125rem; font-weight: 600; white-space: nowrap; }
  .badge.good { background: var(--good-wash); color: var(--good); }
  .badge.warning { background: var(--warning-wash); color: var(--warning); }
  .name { display: inline-block; max-width: 100%; overflow: hidden; vertical-align: bottom; padding: 0 0.3em; border-radius: 0.25em; background: var(--track); }
  .columns { display: grid; grid-template-columns: minmax(0, 1fr); column-gap: 2.5rem; }
  @media (min-width: 50rem) { .columns { grid-template-columns: minmax(0, 7fr) minmax(0, 6fr); } }
  .steps, .steps ul, .checks { margin: 0.4rem 0; padding: 0; list-style: none; font-size: 0.875rem; }
  .steps li { margin: 0.4rem 0; padding-left: 0.7rem; border-left: 2px solid var(--rule); }
  .checks li { position: relative; overflow: hidden; margin: 0.2rem 0; padding-left: 1.3rem; }
  .checks li::before { content: "✓"; position: absolute; left: 0; color: var(--good); font-weight: 700; }
  .hall dt { display: inline-block; padding: 0 0.5rem; font-weight: 600; }
  .hall dd { margin: 0.3rem 0 0.8rem; }
  .hall .name { margin-top: 0.2rem; }
  summary { padding: 0.4rem 0; cursor: pointer; font-weight: 600; }
`;

const tables = html`
  table { width: 100%; margin-top: 0.5rem; border-collapse: collapse; font-size: 0.875rem; }
  th, td { padding: 0.3rem 0.75rem 0.3rem 0; border-bottom: 1px solid var(--track); text-align: left; vertical-align: baseline; }
  th { color: var(--quiet); font-size: 0.8125rem; font-weight: 600; border-color: var(--rule); }
  .pairs { max-width: 40rem; table-layout: fixed; }
  .pairs td { overflow: hidden; }
  .pairs th:last-child { width: 4.5rem; }
  .pairs .brief { width: 3rem; }
  .figures { max-width: 40rem; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
  .figures :is(th, td):not(:first-child, .bar) { text-align: right; }
  .figures .bar { width: 24%; padding: 0 0 0 0.5rem; }
  @media not (min-width: 28rem) { .figures .bar { display: none; } }
  .color { white-space: nowrap; }
  .color::before { content: ""; display: inline-block; width: 0.6em; height: 0.6em; margin: 0 0.45em 0.05em 0.15em; }
  .color.red::before { background: var(--red); transform: rotate(45deg); }
  .color.blue::before { background: var(--blue); border-radius: 50%; }
  rect.red { fill: var(--red); }
  rect.blue { fill: var(--blue); }
`;

const charts = html`
  svg { overflow: visible; }
  text { fill: var(--quiet); font-size: 12px; }
  .legend { display: flex; flex-wrap: wrap; gap: 0.2rem 1.1rem; margin: 0.5rem 0 0; padding: 0; list-style: none; }
  .legend li { display: flex; gap: 0.35rem; }
  .legend li > svg { flex: none; width: 28px; height: 1.5em; }
  .legend b { color: var(--ink); }
  .strip { display: block; }
  .lanes { padding-left: 72px; }
  .lane text { text-anchor: end; }
  .lane line { stroke: var(--rule); }
  .axis { text-anchor: middle; }
  .cell text { text-anchor: middle; dominant-baseline: central; }
  .reachable rect { fill: var(--solid); }
  .chosen rect { fill: var(--good); }
  .cell.ruled-out rect, .track { fill: var(--track); }
  .undecided rect { fill: var(--paper); stroke: var(--faded); stroke-dasharray: 3 2; }
  .lane.ruled-out rect { fill: var(--faded); }
  .mark, .mark text { fill: var(--ink); font-size: 13px; font-weight: 600; }
  .answer .mark, .answer text { fill: var(--good); }
  @media (min-width: 44rem) { .axis.narrow { display: none; } }
  @media not (min-width: 44rem) { .axis.wide { display: none; } }
  .climb { margin: 0.5rem 0; padding: 0; list-style: none; font-size: 0.875rem; }
  .climb li { display: grid; grid-template-columns: minmax(0, 1fr) 5.5rem; align-items: center; gap: 0 0.75rem; padding: 0.2rem 0; }
  .climb li > span { grid-column: 1 / -1; }
  .climb li > span:only-child { color: var(--quiet); }
  .climb li > b { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
  @media (min-width: 50rem) {
    .climb li { grid-template-columns: minmax(0, 2fr) minmax(0, 3fr) 5.5rem; }
    .climb li > span:not(:only-child) { grid-column: auto; }
  }
  .held { fill: var(--solid); opacity: 0.45; }
  .gained { fill: var(--good); }
  .limit, .third { stroke: var(--ink); stroke-width: 1.5; }
  .third { stroke-dasharray: 2 2; }
`;

const drawings = html`
  .drawing {
    --row: 2.125rem; max-width: 40rem; font-size: 0.875rem;
    display: grid; grid-template-columns: fit-content(33%) minmax(0, 1fr) fit-content(33%);
  }
  .drawing.tall { --row: 1.5rem; }
  .drawing.arcs { max-width: 30rem; grid-template-columns: fit-content(45%) minmax(0, 1fr); padding-right: 1rem; }
  .edges { position: relative; margin: 0 -5px; }
  .edges > svg { position: absolute; }
  .vertices { position: relative; z-index: 1; min-width: 0; margin: 0; padding: 0; list-style: none; }
  .vertices li { display: flex; align-items: center; gap: 0.2rem; height: var(--row); }
  .vertices.left li { justify-content: flex-end; }
  .vertices.right li { flex-direction: row-reverse; justify-content: flex-end; }
  .vertices span { display: flex; min-width: 0; padding: 0 0.3rem; }
  .vertices bdi { overflow: hidden; white-space: pre; text-overflow: ellipsis; }
  .vertices li:not(.vacant)::after { content: ""; flex: none; width: 10px; height: 10px; border: 1.5px solid var(--ink); border-radius: 50%; background: var(--ink); }
  .vertices li.free::after { background: var(--paper); }
  circle.free { fill: var(--paper); stroke: var(--ink); stroke-width: 1.5; }
  .violator > span, dt.violator { border-radius: 0.25rem; background: var(--glow); font-weight: 700; }
  .partner > span, dt.partner { border-radius: 0.25rem; box-shadow: inset 0 0 0 2px var(--glow); }
  rect.violator { fill: var(--glow); }
  rect.partner { fill: none; stroke: var(--glow); stroke-width: 2; }
  .edge { fill: none; stroke-width: 1.25; vector-effect: non-scaling-stroke; }
  .edge.red { stroke: var(--red); stroke-dasharray: 5 3; }
  .edge.blue { stroke: var(--blue); }
  .edge.faint { opacity: 0.7; }
  .edge.marked { stroke-width: 2.25; }
  .edge.matched { stroke-width: 3.5; stroke-dasharray: none; }
  .shape { stroke: var(--paper); stroke-width: 1.5; }
  .shape.red { fill: var(--red); }
  .shape.blue { fill: var(--blue); }
`;

const audits = html`
  .conditions { margin: 0.5rem 0 0; padding: 0; list-style: none; }
  .conditions li { display: grid; grid-template-columns: max-content minmax(0, 1fr); align-items: baseline; gap: 0.7rem; margin: 0.35rem 0; }
  .conditions .badge { min-width: 3.6rem; text-align: center; }
  .conditions .note { margin: 0; }
  .checks .failed::before { content: "✗"; color: var(--warning); }
  .checks .waived::before { content: "–"; color: var(--quiet); }
  .checks .skipped { color: var(--quiet); }
  .checks .skipped::before { content: "–"; color: inherit; }
  .sum { display: flex; flex-wrap: wrap; justify-content: center; gap: 0.2rem 0.6rem; padding: 0.6rem; border-radius: 0.5rem; background: var(--track); }
  .sum span { display: block; color: var(--quiet); font-size: 0.75rem; text-align: center; }
  .sum b { display: block; color: var(--ink); font-size: 1.0625rem; }
  .circle { display: block; width: 100%; max-width: 28rem; margin: 0 auto; }
  .ring, .jump, .glow, .sign { fill: none; stroke-linejoin: round; }
  .ring.blue { stroke: var(--blue); stroke-width: 2; }
  .ring.red { stroke: var(--red); stroke-width: 5; }
  .glow { stroke: var(--glow); stroke-width: 13; opacity: 0.7; }
  .sign { stroke: var(--paper); stroke-width: 1.6; }
  .vertex { fill: var(--ink); stroke: var(--paper); stroke-width: 0.8; }
  .jump { stroke: var(--quiet); }
  .head { fill: var(--quiet); }
  .marked > .jump, .jump.marked { stroke: var(--ink); stroke-width: 1.8; }
  .marked > .head { fill: var(--ink); }
  .label, .centre { fill: var(--ink); font-size: 13px; font-weight: 600; text-anchor: middle; dominant-baseline: central; }
  .label { stroke: var(--paper); stroke-width: 3; paint-order: stroke; }
  .centre { font-size: 16px; }
`;

const assignments = html`
  .goals { display: flex; flex-wrap: wrap; gap: 0.6rem; margin: 1.1rem 0 0; padding: 0; list-style: none; }
  .goals li { display: grid; flex: 1 1 12rem; align-content: start; min-width: 0; overflow: hidden; padding: 0.6rem 0.9rem; border: 1px solid var(--rule); border-radius: 0.6rem; }
  .goals b { font-size: 1.6rem; line-height: 1.25; font-variant-numeric: tabular-nums; }
  .uses, .rules { margin: 0.4rem 0; padding: 0; list-style: none; }
  .uses li, .rules > li { overflow: hidden; padding: 0.35rem 0; border-bottom: 1px solid var(--track); }
  .uses span { overflow: hidden; }
  .rules p { margin: 0.1rem 0; }
  .uses li:last-child, .rules > li:last-child { border: 0; }
  .uses li { display: grid; grid-template-columns: minmax(0, 1fr) 4.5rem; align-items: center; gap: 0 1rem; }
  .uses .quiet { grid-column: 1 / -1; font-size: 0.875rem; }
  @media (min-width: 50rem) {
    .uses li { grid-template-columns: minmax(0, 5fr) 6rem minmax(0, 6fr); }
    .uses .quiet { grid-column: auto; }
  }
  .used, .histogram rect { fill: var(--solid); }
  .names { margin: 0 0 0.5rem; line-height: 1.8; }
  .names .name { margin: 0.1rem 0.15rem 0.1rem 0; line-height: 1.5; vertical-align: middle; }
  .tiles { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(15rem, 100%), 1fr)); gap: 0.6rem 2.5rem; }
  .tiles figcaption, summary { overflow: hidden; }
  .histogram { margin-top: 0.1rem; font-variant-numeric: tabular-nums; }
  .histogram :is(th, td) { padding: 0.1rem 0.6rem 0.1rem 0; border: 0; vertical-align: middle; font-weight: 400; overflow-wrap: normal; }
  .histogram tr > :first-child { width: 1%; text-align: right; }
  .histogram thead th, .histogram tbody th { white-space: nowrap; }
  .histogram td:last-child { width: 1%; padding: 0; text-align: right; }
  .histogram svg { display: block; }
  .plot { padding-left: 3rem; }
  .plot.wider { padding-left: 5rem; }
  .plot.widest { padding-left: 8rem; }
  .plot figcaption { text-align: right; }
  .curve { display: block; }
  .curve line { stroke: var(--track); }
  .stairs { fill: none; stroke: var(--faded); vector-effect: non-scaling-stroke; }
  .point { fill: var(--solid); }
  .point.picked { fill: var(--good); stroke: var(--good); stroke-width: 8; }
  .scroll { overflow-x: auto; }
  .scroll :is(th, td) { overflow: hidden; }
  .scroll :not(.long) > bdi { white-space: pre; }
  .scroll .long { min-width: 9.5rem; }
  .choices { max-width: 34rem; margin-bottom: 0.8rem; }
  .choices tbody tr:first-child rect, .after { fill: var(--good); }
  .lists { table-layout: fixed; }
  .lists :is(th, td) { overflow: hidden; border-color: var(--track); }
  .lists th { width: 30%; color: inherit; font-size: inherit; }
  .lists td:not(.names) { width: 3rem; color: var(--quiet); text-align: right; }
  @media not (min-width: 34rem) {
    .lists tr { display: grid; grid-template-columns: minmax(0, 1fr) 3rem; }
    .lists tr > :not(.names) { width: auto; padding-bottom: 0; border: 0; }
    .lists .names { grid-column: 1 / -1; margin: 0; }
  }
  #rota table { table-layout: fixed; min-width: 44rem; }
  #rota :is(th, td) > bdi { white-space: pre-wrap; }
  .love { max-width: 44rem; table-layout: fixed; font-variant-numeric: tabular-nums; }
  .love :is(th, td) { overflow: hidden; padding-block: 0; vertical-align: middle; }
  .love tbody :is(th, td) { border: 0; color: inherit; font-weight: 400; }
  .love tr > :first-child { width: 28%; }
  .love tr > :nth-child(2) { padding-left: 0.4rem; }
  .love tr > :nth-child(n + 3) { width: 3.4rem; padding: 0; text-align: right; }
  .love span + span { float: right; }
  .love svg { display: block; }
  .love line { stroke: var(--rule); }
  .before { fill: var(--paper); stroke: var(--solid); stroke-width: 1.5; }
  .balanced { fill: var(--good-wash); }
`;

const paper = html`
  .on-paper { display: none; }
  .on-screen .batch { content-visibility: auto; contain-intrinsic-height: auto 1000rem; }
  .on-screen .scroll .batch { min-width: min-content; }
  @media print {
    :root { --paper: #fff; font-size: 13px; }
    body { max-width: none; padding: 0; }
    .on-screen { display: none; }
    .on-paper { display: block; }
    .lines { columns: 2; }
    .lines p { margin: 0 0 0 1rem; text-indent: -1rem; }
    .scroll { overflow: visible; }
    .scroll .long { min-width: 0; }
    .scroll :not(.long) > bdi { white-space: pre-wrap; overflow-wrap: break-word; }
    .name { print-color-adjust: exact; }
    h2, h3 { break-after: avoid; }
    figure, .scroll tr, .pairs tr, .love tr, .goals li, #rota .scroll { break-inside: avoid; }
  }
`;

export const stylesheet: Html = html`${[theme, prose, tables, charts, drawings, audits, assignments, paper]}`;
