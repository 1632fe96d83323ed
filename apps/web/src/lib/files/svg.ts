const SVG = 'http://www.w3.org/2000/svg';
const LINE_HEIGHT = 18;
const MARGIN = 12;
const STYLES = [
  'fill',
  'stroke',
  'stroke-width',
  'stroke-linejoin',
  'opacity',
  'paint-order',
  'font-size',
];

/** A copy that no longer needs the page's style sheet. */
function styledCopy(svg: SVGSVGElement, x: number, y: number): SVGSVGElement {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll('*');
  svg.querySelectorAll('*').forEach((original, index) => {
    const style = getComputedStyle(original);
    copies[index].removeAttribute('class');
    copies[index].removeAttribute('style');
    for (const name of STYLES) copies[index].setAttribute(name, style.getPropertyValue(name));
  });
  return withAttributes(copy, { x, y });
}

function withAttributes<Node extends Element>(
  node: Node,
  attributes: Record<string, string | number>,
): Node {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  return node;
}

/** A figure as a file of its own: title, plot and legend, in the present theme. */
export function svgFile(figure: HTMLElement, title: string): string {
  const plot = figure.querySelector('.plot svg') as SVGSVGElement;
  const { color, backgroundColor, fontFamily } = getComputedStyle(figure);
  const file = document.createElementNS(SVG, 'svg');
  const add = (tag: string, attributes: Record<string, string | number>, text = ''): void => {
    file.appendChild(withAttributes(document.createElementNS(SVG, tag), attributes)).textContent =
      text;
  };

  add('rect', { width: '100%', height: '100%', fill: backgroundColor });
  add('text', { x: MARGIN, y: 22, fill: color, 'font-size': 14, 'font-weight': 600 }, title);
  file.append(styledCopy(plot, MARGIN, 32));
  let y = 36 + plot.clientHeight;
  for (const entry of figure.querySelectorAll('.legend > *')) {
    const swatch = entry.querySelector('svg');
    if (swatch) file.append(styledCopy(swatch, MARGIN, y + 3));
    const words = entry.textContent.replace(/\s+/g, ' ').trim();
    add('text', { x: MARGIN + (swatch ? 26 : 0), y: y + 12, fill: color, 'font-size': 12 }, words);
    y += LINE_HEIGHT;
  }
  const [width, height] = [plot.clientWidth + 2 * MARGIN, y + MARGIN];
  withAttributes(file, {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': fontFamily,
  });
  return new XMLSerializer().serializeToString(file);
}
