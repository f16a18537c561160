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

/** Two axes under a legend, with room for as many lines as the legend needs. */
function plot(width, x, y, labels) {
  const shown = labels.map((label) => fitted(label, width - 70));
  let lines = shown.length > 0 ? 1 : 0;
  let used = 0;
  for (const label of shown) {
    const needed = textWidth(label) + 44;
    lines += used > 0 && used + needed > width - 10 ? 1 : 0;
    used = used + needed > width - 10 ? needed : used + needed;
  }
  const top = 16 + 24 * lines;
  return {
    height: top + Math.max(290, Math.min(380, 0.62 * width)),
    grid: { left: 76, right: 22, top, bottom: 48 },
    legend: { left: 0, top: 4, data: shown.map((_, i) => `s${i}`), formatter: (name) => shown[name.slice(1)] },
    xAxis: valueAxis(x, 28),
    yAxis: valueAxis(y, 60),
  };
}

const tooltip = (text) => ({ confine: true, formatter: (item) => element('span', {}, text(item)) });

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

/** A chart that saves as SVG. `option(width)` gives its ECharts option, with its height. */
function chart(title, option, ...above) {
  const area = element('div', { className: 'chart', role: 'img', ariaLabel: title });
  area.style.height = '20rem';
  const instance = echarts.init(area, null, { renderer: 'svg', width: 300, height: 300 });
  let width = 0;
  const draw = () => {
    const { height, ...rest } = option(width);
    area.style.height = `${height}px`;
    instance.clear();
    instance.resize({ width, height });
    instance.setOption({ animation: false, backgroundColor: '#fff', textStyle: { fontFamily: FONT }, ...rest });
    if (rest.grid?.left) makeRoomForTicks(instance, area);
    made.onDrawn?.();
  };
  new ResizeObserver(() => {
    if (area.clientWidth > 0 && area.clientWidth !== width) {
      width = area.clientWidth;
      if (waiting.size === 0) setTimeout(drawNext);
      waiting.add(draw);
    }
  }).observe(area);
  const svg = () => new XMLSerializer().serializeToString(area.querySelector('svg'));
  const figure = element('figure', {},
    element('figcaption', {}, element('span', {}, title), saveButton('SVG', `${title}.svg`, 'image/svg+xml', svg)),
    above, area);
  const made = { figure, area, instance, redraw: () => width > 0 && draw() };
  return made;
}
