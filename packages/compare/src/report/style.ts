/** One for each method, in order. The first ones stay apart for colour-blind readers too. */
export const COLOURS = [
  '#0072b2',
  '#d55e00',
  '#6b7280',
  '#009e73',
  '#cc79a7',
  '#e69f00',
  '#56b4e9',
  '#5b21b6',
  '#854d0e',
  '#111827',
  '#84a500',
];

export const STYLE = `
html { scrollbar-gutter: stable; }
body { max-width: 1080px; margin: 0 auto; padding: 24px; background: #fff; color: #1f2937;
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 24px; }
h2 { margin: 28px 0 0; font-size: 17px; }
.verdict { margin: 20px 0; padding: 14px 18px; border-left: 4px solid #0072b2; background: #f3f7fb; }
.verdict h2 { margin: 0; font-size: 20px; }
.verdict p, .verdict pre { margin: 8px 0 0; white-space: pre-wrap; }
.groups > * { padding-bottom: 0; text-align: center; }
.groups th { border-left: 16px solid #fff; border-bottom-color: #9ca3af; }
.groups td { border: 0; }
.notes { margin-top: 10px; }
.notes p, section p { margin: 0; color: #565f6d; font-size: 13px; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 6px 10px; border-bottom: 1px solid #e5e7eb; text-align: right; white-space: nowrap; }
th:first-child, td:first-child { padding-left: 0; text-align: left; }
tbody td:first-child::before { content: ''; display: inline-block; width: 11px; height: 11px;
  margin-right: 8px; border-radius: 2px; background: var(--colour); }
.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr));
  column-gap: 32px; }
section { min-width: 0; }
.frames, .cost, .blocks, .memory { grid-column: 1 / -1; }
.u-legend { width: auto; margin: 8px 0 0; text-align: left; font-size: 13px; }
.u-legend th, .u-legend td { padding: 2px 4px; border: 0; font-weight: 400; }
.u-legend .u-series th::after { content: none; }
.u-legend .u-series:first-child { float: right; }
.u-legend .u-series:first-child th { display: none; }
.u-legend .u-marker { height: 0; border-top-width: 1px !important; }
.cost .u-legend th { font-weight: 600; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 20px; margin: 8px 0;
  font-size: 14px; }
details { color: #565f6d; font-size: 13px; }
details pre { white-space: pre-wrap; }
dt { font-weight: 600; }
dd { margin: 0; color: #565f6d; }
`;
