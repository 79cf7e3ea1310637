// Redraws a chart for a range and a width. It moves the shapes that were drawn, so it needs to know no kind of chart.

const NARROW = 700;
const NARROWEST = 380;

/** @param {Series} series */
const isBox = series => series.shape === 'boxes' || series.shape === 'shade';

class Chart {
  constructor(box) {
    this.box = box;
    this.svg = box.querySelector('svg');
    this.drawn = this.svg.cloneNode(true);
    /** @type {ChartData} */
    this.data = JSON.parse(box.querySelector('script').textContent);
    this.top = this.data.panels[0].pixels[1];
    this.bottom = this.data.panels.at(-1).pixels[0];

    // The axes as they are shown now.
    this.x = this.data.x;
    this.panels = this.data.panels;
    this.isNarrow = false;

    // In a narrow chart these words stand outside the drawing, where they can wrap.
    const legend = this.data.series.filter(series => series.name)
      .map(series => create('span', {}, swatch(series.color), series.name));
    box.prepend(create('p', { class: 'words' }, create('b', {}, box.querySelector('title').textContent), ...legend));
    this.svg.after(create('p', { class: 'words' }, this.x.title));
    box.classList.add('live');
  }

  get isZoomed() {
    return this.x.range.some((end, side) => end !== this.data.x.range[side]);
  }

  fit() {
    if (this.box.clientWidth > 0 && (this.isNarrow || this.box.clientWidth < NARROW)) this.show(this.x.range);
  }

  show(range, isNarrow = this.box.clientWidth < NARROW) {
    const { width, height } = this.drawn.viewBox.baseVal;
    const [left, right] = this.data.x.pixels;
    const shownWidth = isNarrow ? Math.max(NARROWEST, this.box.clientWidth) : width;
    this.isNarrow = this.box.classList.toggle('narrow', isNarrow);
    this.x = { ...this.data.x, range, pixels: [left, right - width + shownWidth] };
    this.panels = this.data.panels.map((panel, index) => this.isZoomed ? this.#fitted(panel, index) : panel);
    this.svg.replaceChildren(...this.drawn.cloneNode(true).children);
    set(this.svg, { viewBox: `0 0 ${width} ${height}` });
    if (isNarrow || this.isZoomed) {
      this.#moveAll();
      const end = this.#drawHorizontalAxis();
      if (isNarrow) set(this.svg, { viewBox: `0 ${this.top - 10} ${shownWidth} ${end - this.top + 10}` });
    }
  }

  /**
   * A panel's axis around the values in view.
   * @param {Axis} panel
   */
  #fitted(panel, index) {
    const [from, to] = this.x.range;
    const values = this.data.series.filter(series => series.panel === index && series.shape !== 'shade')
      .flatMap(series => series.points.flatMap(point => isBox(series)
        ? (point[1] >= from && point[0] <= to ? point.slice(2) : [])
        : (point[0] >= from && point[0] <= to ? point.slice(1) : [])))
      .sort((a, b) => a - b);
    const margin = 0.06 * (values.at(-1) - values[0]);
    return panel.isFixed || panel.isLog || !(margin > 1e-6 * Math.abs(values[0]))
      ? panel
      : { ...panel, range: [values[0] - margin, values.at(-1) + margin] };
  }

  #moveAll() {
    const [left, right] = this.data.x.pixels;
    const squeezed = { ...this.x, range: [left, right], isLog: false };
    /** @type {Move} */
    const squeeze = ([x, y]) => [x <= left ? x : toPixel(squeezed, x), y];
    this.svg.querySelectorAll('clipPath rect').forEach(area => moveShape(area, squeeze));
    for (const group of this.svg.querySelectorAll('g')) {
      const part = group.dataset.part ?? '';
      const panel = part.startsWith('y') ? Number(part.slice(1)) : this.#panelOf(group);
      if (part === 'x' || (panel < 0 && this.isNarrow)) {
        group.remove();
      } else if (part.startsWith('y')) {
        // Of an axis that is drawn anew only the title stays, which is its one turned text.
        const isNew = this.panels[panel] !== this.data.panels[panel];
        [...group.children].forEach(shape =>
          isNew && !shape.hasAttribute('transform') ? shape.remove() : moveShape(shape, squeeze));
      } else if (panel >= 0) {
        this.#moveMarks(group, panel);
      }
    }
    this.panels.filter(panel => !this.data.panels.includes(panel)).forEach(panel => this.#drawVerticalAxis(panel));
    this.#thinLabels();
  }

  // The title and the legend are clipped only to the whole drawing, and so lie in no panel.
  #panelOf(group) {
    const id = group.getAttribute('clip-path')?.slice(5, -1);
    const top = id ? this.drawn.querySelector(`[id="${id}"] rect`).y.baseVal.value : NaN;
    return this.data.panels.findIndex(panel => Math.abs(panel.pixels[1] - top) < 1);
  }

  // A zoomed line or cloud of dots is drawn from its data, which is finer than its shapes.
  #moveMarks(group, panel) {
    const series = this.data.series[Number(group.dataset.part)];
    const first = group.firstElementChild;
    /** @type {Move} */
    const at = ([x, y]) => [toPixel(this.x, x), toPixel(this.panels[panel], y)];
    /** @type {Move} */
    const move = ([x, y]) => at([toValue(this.data.x, x), toValue(this.data.panels[panel], y)]);
    if (this.isZoomed && series?.shape === 'line' && first.tagName === 'polyline') {
      group.replaceChildren(set(first, { points: series.points.map(at).join(' ') }));
    } else if (this.isZoomed && series?.shape === 'dots') {
      const shown = series.points.filter(([place]) => place >= this.x.range[0] && place <= this.x.range[1]);
      group.replaceChildren();
      shown.forEach(point => moveShape(group.appendChild(first.cloneNode()), () => at(point), true));
    } else if (series?.shape === 'shade') {
      [...group.children].forEach(shape => moveShape(shape, ([x, y]) => [move([x, y])[0], y]));
    } else {
      [...group.children].forEach(shape => moveShape(shape, move, series?.shape === 'dots'));
    }
  }

  // The values above bars give way where they crowd. Hovering still tells them.
  #thinLabels() {
    const labels = [...this.svg.querySelectorAll('g:not([data-part]) text')]
      .filter(text => this.#panelOf(text.parentNode) >= 0);
    const boxes = labels.map(label => label.getBoundingClientRect());
    const touch = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    if (boxes.some(a => boxes.some(b => touch(a, b)))) labels.forEach(label => label.remove());
  }

  /** @param {Axis} panel */
  #drawVerticalAxis(panel) {
    const [left, right] = this.x.pixels;
    const [bottom, top] = panel.pixels;
    const axis = create('g', { 'font-size': 12, 'text-anchor': 'end' });
    for (const [value, text] of numberTicks(panel.range, Math.max(3, (bottom - top) / 36))) {
      const y = toPixel(panel, value);
      axis.append(create('line', { x1: left - 6, x2: right, y1: y, y2: y, class: 'grid' }));
      axis.append(create('text', { x: left - 10, y: y + 4 }, text));
    }
    axis.append(create('line', { x1: left, x2: left, y1: top, y2: bottom, class: 'base' }));
    this.svg.querySelector('g').before(axis);
  }

  // Returns how far down the labels reach.
  #drawHorizontalAxis() {
    const { top, bottom } = this;
    const [left, right] = this.x.pixels;
    const ticks = ticksIn(this.data, this.x.range, Math.floor((right - left) / 60));
    const longest = Math.max(0, ...ticks.map(([, text]) => 7.5 * text.length + 8));
    const isTurned = this.data.kind === 'Categories' && longest * ticks.length > right - left;
    const axis = create('g', { 'font-size': 12, 'text-anchor': isTurned ? 'end' : 'middle' });
    const taken = [];
    for (const [place, text] of ticks) {
      const x = toPixel(this.x, place);
      const isCut = !isTurned && x + 3.5 * text.length > right + 28;
      if (isCut || taken.some(other => Math.abs(other - x) < (isTurned ? 14 : longest))) continue;
      taken.push(x);
      const label = { x, y: bottom + 20, transform: `rotate(${isTurned ? -70 : 0} ${x} ${bottom + 14})` };
      axis.append(create('line', { x1: x, x2: x, y1: top, y2: bottom + 5, class: 'grid' }));
      axis.append(create('text', label, text));
    }
    axis.append(create('line', { x1: left, x2: right, y1: bottom, y2: bottom, class: 'base' }));
    if (!this.isNarrow) axis.append(create('text', { x: (left + right) / 2, y: bottom + 42 }, this.x.title));
    this.svg.querySelector('g').before(axis);
    return bottom + 28 + (isTurned ? 0.94 * longest : 0);
  }

  /** The pointer's place in the drawing. */
  locate(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(this.svg.getScreenCTM().inverse());
  }
}
