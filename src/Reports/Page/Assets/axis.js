// Places on a chart's axes: where they are drawn, and what they are called.

/**
 * What ChartData.cs writes.
 * @typedef {{ title: string, range: number[], pixels: number[], isLog: boolean, isFixed: boolean }} Axis
 * @typedef {'line' | 'level' | 'interval' | 'dots' | 'band' | 'boxes' | 'shade'} Shape
 * @typedef {{ name: string?, panel: number, color: string, shape: Shape, isMark: boolean, points: number[][] }} Series
 * @typedef {[place: number, text: string]} Label
 * @typedef {{
 *   x: Axis, kind: 'Labels' | 'Numbers' | 'Categories' | 'Hours' | 'Time', days: number[][], ticks: Label[],
 *   names: Label[], panels: Axis[], series: Series[] }} ChartData
 */

const DAY = 86400000;
const TIME_STEPS =
  [0.001, 0.01, 0.1, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600]
    .map(seconds => 1000 * seconds);

/** @param {number} value */
const numberText = value => Math.abs(value) < 1e-7 && value !== 0
  ? value.toExponential(2)
  : (value + 0).toLocaleString('en-US', { maximumSignificantDigits: Math.abs(value) < 1e8 ? 8 : 15 });

/** @param {Axis} axis */
function toPixel({ range, pixels, isLog }, value) {
  const [from, to, at] = [...range, value].map(one => isLog ? Math.log(one) : one);
  return pixels[0] + (at - from) / (to - from) * (pixels[1] - pixels[0]);
}

/** @param {Axis} axis */
function toValue({ range, pixels, isLog }, pixel) {
  const share = (pixel - pixels[0]) / (pixels[1] - pixels[0]);
  return isLog ? range[0] * (range[1] / range[0]) ** share : range[0] + share * (range[1] - range[0]);
}

const stamp = time => new Date(Math.round(time)).toISOString();

/** @param {ChartData} data */
function placeText({ kind, days, ticks, names, x }, place) {
  if (kind === 'Time') {
    const [start, open, close] = days.findLast(day => day[0] <= place + 5e-4) ?? days[0];
    return stamp(Math.min(close, open + 1000 * Math.max(0, place - start))).replace('T', ' ')
      .replace(/^0001-01-01 |( 00:00:00)?(\.000)?Z$/g, '');
  }
  if (kind === 'Hours') return stamp(place * 3600000).slice(11, 16);
  if (kind === 'Numbers') return `${x.title} ${numberText(place)}`.trim();
  const reach = kind === 'Categories' ? 0.5 : 1e-5;
  return [...names, ...ticks].find(([at]) => Math.abs(at - place) <= reach)?.[1] ?? '';
}

function multiples(from, to, step) {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.max(0, Math.floor(to / step) - first + 1) }, (_, index) => (first + index) * step);
}

/** @type {(range: number[], most: number) => Label[]} */
function numberTicks([from, to], most) {
  const unit = 10 ** Math.floor(Math.log10((to - from) / most));
  const step = unit * ([1, 2, 5].find(factor => (to - from) / (unit * factor) <= most) ?? 10);
  const short = place => place.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 6 });
  return multiples(from, to, step).map(place => [place, step >= 2e5 ? short(place) : numberText(place)]);
}

/**
 * Dates come first, so that they win where labels crowd.
 * @returns {Label[]}
 */
function timeTicks(days, range, most) {
  const [from, to] = range;
  const step = TIME_STEPS.find(one => 1000 * (to - from) / one <= most) ?? DAY;
  const digits = step < 1000 ? 23 : step < 60000 ? 19 : 16;
  const date = time => new Date(time).toLocaleDateString('en-GB', { day: 'numeric', month: 'short', timeZone: 'UTC' });
  const shown = days.filter(([start, open, close]) => start <= to && start + (close - open) / 1000 >= from);
  const dates = days.length > 1 ? shown.map(([start, open]) => [Math.max(start, from), date(open)]) : [];
  const timed = shown.length > 3 ? [] : shown.filter(([, open, close]) => close > open || days.length === 1);
  return dates.concat(timed.flatMap(([start, open, close]) =>
    multiples(open + 1000 * Math.max(0, from - start), Math.min(close, open + 1000 * (to - start)), step)
      .map(time => [start + (time - open) / 1000, stamp(time).slice(11, digits)])));
}

/**
 * Up to about so many places in a range, each with its label.
 * @param {ChartData} data
 */
function ticksIn(data, range, most) {
  const [from, to] = range;
  let ticks = data.ticks;
  if (data.kind === 'Time') {
    ticks = timeTicks(data.days, range, most);
  } else if (data.kind === 'Hours') {
    ticks = timeTicks([[0, 0, DAY]], range.map(hour => 3600 * hour), most).map(([at, text]) => [at / 3600, text]);
  } else if (data.kind === 'Numbers' && !(data.x.isLog && to > 10 * from)) {
    ticks = numberTicks(range, most);
  }
  const within = label => label[0] >= from && label[0] <= to;
  return ticks.filter(within).length < 2 && data.names.length > 0 ? data.names.filter(within) : ticks.filter(within);
}
