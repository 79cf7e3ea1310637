// Making and changing the page's elements. Text only ever goes in as text.

const SVG_TAGS = ['g', 'line', 'text', 'circle', 'rect'];

function set(element, attributes) {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  return element;
}

/** @param {string} tag */
function create(tag, attributes = {}, ...children) {
  const element = SVG_TAGS.includes(tag)
    ? document.createElementNS('http://www.w3.org/2000/svg', tag)
    : document.createElement(tag);
  element.append(...children);
  return set(element, attributes);
}

const swatch = color => create('i', { style: `background:${color}` });

const pointsOf = shape => shape.getAttribute('points').split(' ').map(pair => pair.split(',').map(Number));

function centreOf(shape) {
  const number = name => Number(shape.getAttribute(name));
  if (shape.tagName === 'circle') return [number('cx'), number('cy')];
  if (!shape.hasAttribute('points')) return [number('x') + number('width') / 2, number('y') + number('height') / 2];
  const points = pointsOf(shape);
  return [0, 1].map(side => points.reduce((sum, point) => sum + point[side], 0) / points.length);
}

/** @typedef {(point: number[]) => number[]} Move */

/**
 * Text and markers keep their size; all else stretches.
 * @param {Move} move
 */
function moveShape(shape, move, isMarker = false) {
  if (isMarker || shape.tagName === 'text' || shape.tagName === 'circle') {
    const [x, y] = centreOf(shape);
    const [toX, toY] = move([x, y]);
    set(shape, { transform: `translate(${toX - x} ${toY - y}) ${shape.getAttribute('transform') ?? ''}` });
  } else if (shape.tagName === 'rect') {
    const [left, top, width, height] = ['x', 'y', 'width', 'height'].map(name => Number(shape.getAttribute(name)));
    const [x, y] = move([left, top]);
    const [right, bottom] = move([left + width, top + height]);
    set(shape, { x, y, width: Math.max(0, right - x), height: Math.max(0, bottom - y) });
  } else {
    set(shape, { points: pointsOf(shape).map(move).join(' ') });
  }
}
