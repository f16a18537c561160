// Fronts as curves: in two objectives, and as projections or slices of more.

const inUnits = (axis, gain) => axis.reference + gain * axis.unit;

/** Draws each front through its points, which are gains in the two objectives. */
function frontCurves(width, x, y, fronts, pointsOf) {
  const frame = plot(width, axisTitle(x), axisTitle(y), fronts.map((front) => front.label));
  const endAtReference = (axis) => (axis.maximised
    ? { min: axis.reference, axisLabel: { ...frame.xAxis.axisLabel, showMinLabel: Number.isInteger(axis.reference) } }
    : { max: axis.reference, axisLabel: { ...frame.xAxis.axisLabel, showMaxLabel: Number.isInteger(axis.reference) } });
  return {
    ...frame,
    legend: { ...frame.legend, itemStyle: { opacity: 0 } },
    xAxis: { ...frame.xAxis, ...endAtReference(x) },
    yAxis: { ...frame.yAxis, ...endAtReference(y) },
    series: fronts.map((front, i) => ({
      type: 'line', name: `s${i}`, color: colour(front.colour), symbol: 'none',
      lineStyle: { type: front.dash === 'solid' ? dash(front.colour) : front.dash },
      data: pointsOf(front).map(([a, b]) => [inUnits(x, a), inUnits(y, b)]),
    })),
  };
}

function projections({ title, axes, planes, steps }, shown) {
  return planes.map(([a, b], p) => {
    const pointsOf = (front) => front.lengths.slice(p * (steps + 1), (p + 1) * (steps + 1))
      .map((length, i) => [length * Math.cos(Math.PI / 2 * i / steps), length * Math.sin(Math.PI / 2 * i / steps)]);
    const name = planes.length === 1 ? title : `${axes[b].name} against ${axes[a].name}`;
    return chart(name, (width) => frontCurves(width, axes[a], axes[b], shown(), pointsOf));
  });
}

function fronts(block) {
  const { title, planes, groups } = block;
  const group = chooser('Designs of', groups.map((each) => each.name), () => charts.forEach((each) => each.redraw()));
  const shown = () => groups[group.index()].fronts;
  const charts = planes.length > 0 ? projections(block, shown) : [surface(block, shown), slice(block, shown)];
  if (planes.length === 1) {
    return element('div', {}, charts[0].figure, controls(group));
  }
  return element('div', { className: 'wide' },
    element('h4', {}, title), controls(group),
    element('div', { className: planes.length > 0 ? 'planes' : 'row' }, charts.map((each) => each.figure)));
}
