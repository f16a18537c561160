// What all charts share. Series are named by number, so that ECharts never interprets a user's text.

const INK = '#1c2128';
const FONT = 'sans-serif';

const colour = (index) => page.palette[index % page.palette.length];

/** Once the colours run out, they come again with dashes. */
const dash = (index) => ['solid', 'dashed', 'dotted'][Math.floor(index / page.palette.length) % 3];

const ruler = Object.assign(document.createElement('canvas').getContext('2d'), { font: `12px ${FONT}` });
const textWidth = (text) => ruler.measureText(text).width;

/** The text, shortened in the middle if it does not fit. */
function fitted(text, width) {
  const letters = [...text];
  let shown = text;
  for (let kept = Math.min(letters.length, 200) >> 1; kept > 0 && textWidth(shown) > width; kept--) {
    shown = `${letters.slice(0, kept).join('')}…${letters.slice(-kept).join('')}`;
  }
  return shown;
}

const sense = (axis) => `(${axis.maximised ? 'higher' : 'lower'} is better)`;
const axisTitle = (axis) => `${axis.name} ${sense(axis)}`;

function tick(value) {
  const size = Math.abs(value);
  return size !== 0 && (size >= 1e7 || size < 1e-4) ? Number(rounded(value, 8)).toExponential() : rounded(value, 10);
}

function valueAxis(name, nameGap, more = {}) {
  return {
    type: 'value', scale: true, name, nameGap, nameLocation: 'middle', nameTextStyle: { color: INK }, splitNumber: 4,
    axisLine: { show: true, onZero: false }, splitLine: { lineStyle: { color: '#eceff2' } },
    axisLabel: { formatter: tick, hideOverlap: true }, ...more,
  };
}

/** Two axes under a legend. */
function plot(width, x, y, labels) {
  const legend = legendOf(width, labels);
  const top = 16 + legend.height;
  return {
    height: top + Math.max(290, Math.min(380, 0.62 * width)),
    seriesNames: labels,
    grid: { left: 76, right: 22, top, bottom: 48 },
    legend: legend.option,
    xAxis: valueAxis(x, 28),
    yAxis: valueAxis(y, 60),
  };
}

/** A tooltip's text: a heading, and then a line for each axis. */
const valuesText = (heading, axes, values) => [heading, ...axes.map((axis, i) => `${axis.name}: ${rounded(values[i], 5)}`)].join('\n');

// Charts are drawn one at a time, so that the page answers while a long report is still drawing.
const waiting = new Set();

function drawNext() {
  const [draw] = waiting;
  try {
    draw();
  } finally {
    waiting.delete(draw);
    document.body.ariaBusy = String(waiting.size > 0);
    if (waiting.size > 0) setTimeout(drawNext);
  }
}

/** Long numbers on the upright axis would run into its title. Their length shows only once they are drawn. */
function makeRoomForTicks(instance, area) {
  const widest = Math.max(...[...area.querySelectorAll('text[text-anchor=end]')].map((text) => textWidth(text.textContent)));
  if (widest > 46) instance.setOption({ grid: { left: widest + 38 }, yAxis: { nameGap: widest + 22 } });
}

/** A target on a grid has `points` in the axes' units, and its `text(index, point)` gets such a point. */
function inPixels(instance, target) {
  const grid = { gridIndex: target.grid ?? 0 };
  return target.pixels ? target : {
    ...target,
    pixels: target.points.map((point) => (point.includes(null) ? [NaN, NaN] : instance.convertToPixel(grid, point))),
    text: (index, pixel) => target.text(index, instance.convertFromPixel(grid, pixel)),
  };
}

/**
 * A chart that saves as SVG. `option(width)` gives its ECharts option, and besides:
 * - `height`;
 * - `about`, what it shows at present, for the saved file's heading and name;
 * - `seriesNames`, by which the series in its legend stay hidden;
 * - `targets` for its tooltip, each of which may belong to such a `series`.
 */
function chart(title, option, ...above) {
  const area = element('div', { className: 'chart', role: 'img', ariaLabel: title });
  area.style.height = '20rem';
  const instance = echarts.init(area, null, { renderer: 'svg', width: 300, height: 300 });
  let width = 0;
  let description = title;
  let targets = () => [];
  const redraw = () => width > 0 && draw();
  const hidden = hiddenSeries(instance, redraw);
  const tip = tooltip(area, () => targets());
  const draw = () => {
    const { height, about, seriesNames = [], targets: given = [], ...rest } = option(width);
    if (rest.legend) rest.legend.selected = hidden.selected(seriesNames);
    description = about ? `${title}: ${about}` : title;
    let placed = null;
    targets = () => (placed ??= given.filter(({ series }) => !hidden.has(series)).map((target) => inPixels(instance, target)));
    tip.hide();
    if (given.length > 0) area.tabIndex = 0;
    area.ariaLabel = description;
    area.style.height = `${height}px`;
    instance.clear();
    instance.resize({ width, height });
    instance.setOption({ animation: false, backgroundColor: '#fff', textStyle: { fontFamily: FONT }, ...rest });
    if (rest.grid?.left) makeRoomForTicks(instance, area);
  };
  new ResizeObserver(() => {
    if (area.clientWidth > 0 && area.clientWidth !== width) {
      width = area.clientWidth;
      if (waiting.size === 0) setTimeout(drawNext);
      waiting.add(draw);
      document.body.ariaBusy = 'true';
    }
  }).observe(area);
  const save = saveButton('SVG', (button) => withSubject(button, description), (heading) => headedSvg(area.querySelector('svg'), heading));
  const figure = element('figure', {},
    element('figcaption', {}, element('span', {}, title), save),
    above, hidden.boxes, element('div', { className: 'frame' }, area, tip.elements));
  return { figure, area, redraw, targets: () => targets() };
}
