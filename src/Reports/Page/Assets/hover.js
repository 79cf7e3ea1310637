// The values under the pointer.

/** @param {Series} series */
const placeOf = (series, point) => isBox(series) ? (point[0] + point[1]) / 2 : point[0];

/** @param {Series} series */
const covers = (series, point, place) => isBox(series)
  ? Math.min(point[0], point[1]) <= place && place <= Math.max(point[0], point[1])
  : point[0] === place;

/** @param {ChartData} data */
const spanText = (data, box) => [...new Set(box.slice(0, 2).map(place => placeText(data, place)))]
  .join(' to ').replace(` to ${data.x.title} `, ' to ');

/** @param {ChartData} data @param {Series} series */
function valueText(data, series, point) {
  const [, first, second, third] = point.map(numberText);
  switch (series.shape) {
    case 'band': case 'interval': return `${first} to ${second}`;
    case 'shade': return spanText(data, point);
    case 'boxes': return point[2] === 0 ? third : point[3] === 0 ? second : `${second} to ${third}`;
    default: return first;
  }
}

/**
 * Distance across counts for more than distance in height, so that a line is easy to follow.
 * @param {Chart} chart
 */
function nearestPoint(chart, pointer) {
  let nearest;
  for (const series of chart.data.series) {
    const panel = chart.panels[series.panel];
    const isAside = pointer.y > panel.pixels[0] + 9 || pointer.y < panel.pixels[1] - 9;
    const handicap = (isAside ? 1e4 : 0) + (['shade', 'level', 'interval'].includes(series.shape) ? 1e5 : 0);
    for (const point of series.points) {
      const place = placeOf(series, point);
      if (place < chart.x.range[0] || place > chart.x.range[1]) continue;
      const x = toPixel(chart.x, place);
      const y = toPixel(panel, point.at(-1));
      const distance = handicap + Math.hypot(x - pointer.x, (y - pointer.y) / 5);
      if (!nearest || distance < nearest.distance) nearest = { series, point, place, x, y, distance };
    }
  }
  return nearest;
}

/**
 * Names the nearest point, and what the other series have at that very place.
 * @param {ChartData} data
 */
function tipLines(data, nearest) {
  const isSpan = isBox(nearest.series) && !nearest.series.isMark && ['Time', 'Hours', 'Numbers'].includes(data.kind);
  const lines = [create('b', {}, isSpan ? spanText(data, nearest.point) : placeText(data, nearest.place))];
  for (const series of data.series) {
    // Several trades may share a stamp, and only one of them is pointed at.
    const isRival = series.shape === 'dots' && nearest.series.shape === 'dots' && data.kind === 'Time';
    const point = series === nearest.series ? nearest.point
      : series.shape === 'level' ? series.name && series.points[0]
      : !isRival && series.points.findLast(one => covers(series, one, nearest.place));
    const name = series.name ?? (series.shape === 'interval' ? 'Interval' : data.panels[series.panel].title);
    const value = point && `: ${valueText(data, series, point)}`;

    // Nameless dots often repeat their line.
    if (value && (series.name || !lines.some(line => line.textContent.endsWith(value)))) {
      lines.push(create('span', {}, swatch(series.color), name + value));
    }
  }
  return lines;
}

/** @param {Chart} chart */
function addHover(chart) {
  const { svg, box } = chart;
  const tip = box.appendChild(create('p', { class: 'tip', hidden: '' }));
  const leave = () => {
    tip.hidden = true;
    svg.querySelector('.spot')?.remove();
  };
  const point = event => {
    leave();
    const nearest = nearestPoint(chart, chart.locate(event));
    if (!nearest) return;

    tip.replaceChildren(...tipLines(chart.data, nearest));
    tip.hidden = false;
    const spot = svg.appendChild(create('circle', { class: 'spot', cx: nearest.x, cy: nearest.y, r: 5 }))
      .getBoundingClientRect();
    const frame = box.getBoundingClientRect();
    const beside = spot.right + 8 + tip.offsetWidth > frame.right ? spot.left - 8 - tip.offsetWidth : spot.right + 8;
    tip.style.left = `${Math.max(0, beside - frame.left)}px`;
    tip.style.top = `${Math.max(0, spot.top - frame.top - tip.offsetHeight - 4)}px`;
  };
  svg.addEventListener('pointermove', point);
  svg.addEventListener('pointerdown', point);

  // A finger leaves as it lifts, and its reader has yet to read.
  svg.addEventListener('pointerleave', event => event.pointerType === 'touch' || leave());
  box.addEventListener('zoom', leave);
}
