export const STYLE = `
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif;
  --faint: #5b6470; --line: #8884; --ok: #176f36; --failed: #b3261e; --syncing: #0b5cc4; --interrupted: #855b00 }
@media (prefers-color-scheme: dark) {
  :root { --faint: #a3acb8; --ok: #5fd185; --failed: #ff8f87; --syncing: #7db6ff; --interrupted: #e8bb50 }
}
body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem }
h1 { margin: 0; font-size: 1.6rem }
p, small, thead, .new { color: var(--faint) }
p { margin: .25rem 0 1.5rem }
small { display: block; font-size: .85rem; font-weight: normal; overflow-wrap: anywhere }
table { width: 100%; border-collapse: collapse; table-layout: fixed; font-variant-numeric: tabular-nums }
th, td { padding: .7rem 1rem .7rem 0; text-align: left; vertical-align: top; overflow-wrap: anywhere }
tr { border-bottom: 1px solid var(--line) }
thead th { font-size: .85rem; padding-block: .3rem }
thead th:nth-child(1), thead th:nth-child(5) { width: 21% }
thead th:nth-child(2) { width: 20% }
thead th:nth-child(3) { width: 9% }
progress { display: block; width: 100%; accent-color: var(--syncing) }
.ok { color: var(--ok) } .failed { color: var(--failed) }
.syncing { color: var(--syncing) } .interrupted { color: var(--interrupted) }
.notice { margin: 0 0 1rem; padding: .6rem .9rem; border: 2px solid var(--failed); border-radius: .4rem;
  color: CanvasText; background: Canvas }
#offline { position: sticky; top: .5rem; z-index: 1 }
#offline:not([hidden]) ~ main { filter: grayscale(1) }
pre { padding: .7rem .9rem; border: 1px solid var(--line); border-radius: .4rem; white-space: pre-wrap }
@media (max-width: 48rem) {
  thead { display: none }
  table, tbody, tr, th { display: block }
  tr { padding-bottom: .7rem }
  td { display: grid; grid-template-columns: 7rem minmax(0, 1fr); padding: .1rem 0 }
  td.empty { display: none }
  td::before { content: attr(data-title); color: var(--faint) }
}
`;
