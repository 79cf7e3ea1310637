// Zooming a chart by a drag or by its buttons.

const SHORTEST_DRAG = 8;

/**
 * Shows what lies between two pixels, which may be outside the view, but never more than the whole chart.
 * @param {Chart} chart
 */
function zoomTo(chart, from, to) {
  const whole = chart.data.x;
  const [left, right] = whole.pixels;
  const [start, end] = [from, to].map(pixel => toPixel(whole, toValue(chart.x, pixel)));
  const span = Math.max(end - start, 1e-3);
  const first = Math.max(left, Math.min(start, right - span));
  chart.show(span >= right - left - 1e-6 ? whole.range : [toValue(whole, first), toValue(whole, first + span)]);
  chart.box.dispatchEvent(new Event('zoom'));
}

/** @param {Chart} chart */
function addZoomButtons(chart) {
  const pixel = share => chart.x.pixels[0] + share * (chart.x.pixels[1] - chart.x.pixels[0]);
  const button = (text, from, to, label = text) => Object.assign(
    create('button', { type: 'button', 'aria-label': label }, text),
    { onclick: () => zoomTo(chart, pixel(from), pixel(to)) });
  chart.box.append(create('p', { class: 'zoom' }, create('span', {}, 'Drag across to zoom'),
    button('Zoom in', 0.25, 0.75), button('Zoom out', -0.5, 1.5),
    button('\u2190', -0.5, 0.5, 'Move left'), button('\u2192', 0.5, 1.5, 'Move right'), button('Reset', -1e7, 1e7)));
}

/** @param {Chart} chart */
function addZoomByDrag(chart) {
  const { svg, top, bottom } = chart;
  let start;
  const dragged = event => [start, chart.locate(event).x].sort((a, b) => a - b)
    .map(x => Math.max(chart.x.pixels[0], Math.min(chart.x.pixels[1], x)));
  const endDrag = () => {
    start = undefined;
    svg.querySelector('.drag')?.remove();
  };
  svg.addEventListener('pointerdown', event => {
    start = event.button === 0 ? chart.locate(event).x : undefined;
    svg.setPointerCapture(event.pointerId);
  });
  svg.addEventListener('pointermove', event => {
    if (start === undefined) return;
    const [from, to] = dragged(event);
    svg.querySelector('.drag')?.remove();
    svg.append(create('rect', { class: 'drag', x: from, y: top, width: to - from, height: bottom - top }));
  });
  svg.addEventListener('pointerup', event => {
    const [from, to] = start === undefined ? [0, 0] : dragged(event);
    endDrag();
    if (to - from >= SHORTEST_DRAG) zoomTo(chart, from, to);
  });
  svg.addEventListener('pointercancel', endDrag);
}
