// Turns the rows of a terminal emulator into SVG.
const [CELL, LINE, MARGIN] = [8.4, 20, 16];

export const DARK = {
  background: '#1d2026',
  text: '#d7dae0',
  basic: ['#1d2026', '#f07178', '#98c379', '#e5c07b', '#61afef', '#c792ea', '#56b6c2', '#d7dae0'],
};
export const LIGHT = {
  background: '#fafafa',
  text: '#24292f',
  basic: ['#24292f', '#cf222e', '#116329', '#8a6100', '#0969da', '#8250df', '#1b7c83', '#6e7781'],
};

function colorOf(code, { basic }) {
  if (code < 16) return basic[code % 8];
  if (code >= 232) return `rgb(${Array(3).fill(8 + (code - 232) * 10)})`;
  const level = (step) => [0, 95, 135, 175, 215, 255][Math.floor((code - 16) / step) % 6];
  return `rgb(${[36, 6, 1].map(level)})`;
}

/** Neighbouring cells of one style. An arrow of powerline stands alone, since it is drawn as a shape. */
function runsOf(line, scheme) {
  const runs = [];
  for (let column = 0; column < line.length; column++) {
    const cell = line.getCell(column);
    const colors = [
      cell.isFgDefault() ? scheme.text : colorOf(cell.getFgColor(), scheme),
      cell.isBgDefault() ? scheme.background : colorOf(cell.getBgColor(), scheme),
    ];
    const [ink, paper] = cell.isInverse() ? colors.reverse() : colors;
    const char = cell.getChars() || ' ';
    const arrow = { '\ue0b0': 'right', '\ue0b2': 'left' }[char];
    const key = [ink, paper, cell.isBold(), arrow && column].join();
    if (runs.at(-1)?.key !== key)
      runs.push({ key, ink, paper, isBold: cell.isBold(), arrow, column, chars: [] });
    runs.at(-1).chars.push(char);
  }
  return runs;
}

function drawRun({ ink, paper, isBold, arrow, column, chars }, top, scheme) {
  const x = (offset) => (MARGIN + (column + offset) * CELL).toFixed(1);
  const width = (chars.length * CELL + 0.5).toFixed(1);
  const back =
    paper === scheme.background
      ? ''
      : `<rect x="${x(0)}" y="${top}" width="${width}" height="${LINE}" fill="${paper}"/>`;
  if (arrow) {
    const [base, tip] = arrow === 'right' ? [x(0), x(1)] : [x(1), x(0)];
    return `${back}<path d="M${base} ${top}L${tip} ${top + LINE / 2}L${base} ${top + LINE}z" fill="${ink}"/>`;
  }
  // Each word has its own place, so that the columns hold in any font.
  const words = [...chars.join('').matchAll(/\S+/g)].map(({ 0: word, index }) => {
    const text = word.replace(/[<&]/g, (char) => `&#${char.charCodeAt(0)};`);
    return `<tspan x="${x(index)}">${text}</tspan>`;
  });
  if (words.length === 0) return back;
  return `${back}<text y="${top + 15}" fill="${ink}"${isBold ? ' font-weight="bold"' : ''}>${words.join('')}</text>`;
}

/** The rows once in each scheme, one below the other. */
export function drawScreen(lines, schemes) {
  const width = Math.ceil(lines[0].length * CELL) + 2 * MARGIN;
  const height = lines.length * LINE + 2 * MARGIN;
  const panel = (scheme, index) => [
    `<rect y="${index * height}" width="${width}" height="${height}" fill="${scheme.background}"/>`,
    ...lines.flatMap((line, row) =>
      runsOf(line, scheme).map((run) => drawRun(run, index * height + MARGIN + row * LINE, scheme)),
    ),
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height * schemes.length}" font-family="DejaVu Sans Mono, Menlo, monospace" font-size="14">`,
    ...schemes.flatMap(panel).filter(Boolean),
    '</svg>\n',
  ].join('\n');
}
