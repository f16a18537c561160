// Where the picked design fails, and which uncertain parameters matter to it.

const FAILS = '#d55e00';

function parameterAxis({ name, labels }, nameGap, room) {
  return valueAxis(fitted(name, 240), nameGap, labels.length === 0 ? {} : {
    min: -1, max: labels.length, interval: 1, splitLine: { show: false },
    axisLabel: { hideOverlap: true, formatter: (position) => fitted(labels[position] ?? '', room) },
  });
}

function failures(picked) {
  return chart('Where the picked design fails', (width) => {
    const { axes, failing, passing, box, scenarios } = picked().explained.scatter;
    const shown = failing.length + passing.length;
    const labels = ['fails', shown < scenarios ? `does not (${shown} of ${scenarios} scenarios are drawn)` : 'does not'];
    return {
      ...plot(width, '', '', box.length > 0 ? [...labels, 'the box'] : labels),
      seriesNames: ['fails', 'does not', 'the box'].slice(0, box.length > 0 ? 3 : 2),
      about: picked().label,
      xAxis: parameterAxis(axes[0], 28, (width - 100) / (axes[0].labels.length + 1)),
      yAxis: parameterAxis(axes[1], 60, 90),
      series: [
        { symbol: 'triangle', symbolSize: 7, color: FAILS, data: failing },
        { symbolSize: 5, color: '#8a949e', itemStyle: { opacity: 0.6 }, data: passing },
        {
          symbol: 'rect', itemStyle: { color: 'rgba(213, 94, 0, 0.08)', borderColor: INK, borderWidth: 1.5, opacity: 1 }, data: [],
          markArea: {
            silent: true, itemStyle: { color: 'rgba(213, 94, 0, 0.08)', borderColor: INK, borderWidth: 1.5 },
            data: box.map(([left, right, bottom, top]) => [{ coord: [left, bottom] }, { coord: [right, top] }]),
          },
        },
      ].map((series, i) => ({ ...series, type: 'scatter', name: `s${i}`, silent: true })),
    };
  });
}

function sensitivity(picked, onChoice) {
  const explained = () => picked().explained;
  const result = chooser('Result', explained().sensitivity.map((each) => each.result), onChoice);
  const chosen = () => explained().sensitivity[result.index()];
  const made = chart('Which uncertainty matters to the picked design', (width) => {
    const { parameters, indices } = chosen();
    const names = parameters.map((name) => fitted(name, 0.35 * width));
    return {
      height: 70 + 30 * parameters.length,
      about: `${picked().label}, ${chosen().result}`,
      grid: { left: 0, right: 40, top: 8, bottom: 30, containLabel: true },
      xAxis: valueAxis(fitted(`share of the variance of ${chosen().result}`, 0.7 * width), 28, { min: 0, max: 1, splitNumber: 5 }),
      yAxis: { type: 'category', inverse: true, data: names.map((_, i) => i), axisTick: { show: false }, axisLabel: { color: INK, interval: 0, formatter: (i) => names[i] } },
      series: [{
        type: 'bar', silent: true, color: page.palette[0], barMaxWidth: 18, data: indices,
        label: { show: true, position: 'right', color: INK, formatter: ({ value }) => value?.toFixed(2) ?? '' },
      }],
    };
  }, controls(result));
  return { ...made, text: () => chosen().text };
}

/** The whole panel. `picked()` gives the design to explain. */
function explanation(picked) {
  const where = element('p', { ariaLive: 'polite' });
  const which = element('p', { className: 'note', ariaLive: 'polite' });
  const scatter = picked().explained.scatter ? failures(picked) : null;
  const bars = sensitivity(picked, () => redraw());
  const redraw = () => {
    where.textContent = picked().explained.text;
    which.textContent = bars.text();
    scatter?.redraw();
    bars.redraw();
  };
  redraw();
  const panel = element('div', { className: 'explanation' }, where,
    element('div', { className: 'row' }, scatter?.figure ?? null, element('div', { className: 'bars' }, bars.figure, which)));
  return { panel, redraw };
}
