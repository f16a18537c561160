// Fronts as curves: in two objectives, and as projections or slices of more.

const inUnits = (axis, gain) => axis.reference + gain * axis.unit;

/** A tooltip's heading: the front, and the design that reaches the point if a single one does. */
const frontHeading = (front, design) => (design >= 0 ? `${front.label}\nDesign: ${front.designs[design]}` : front.label);

/** Draws each front through its points. Each is its gains in the two objectives, and then its design. */
function frontCurves(width, x, y, fronts, pointsOf) {
  const points = fronts.map(pointsOf);
  const values = points.map((each) => each.map(([a, b]) => [inUnits(x, a), inUnits(y, b)]));
  const frame = plot(width, axisTitle(x), axisTitle(y), fronts.map((front) => front.label));
  const endAtReference = (axis) => (axis.maximised
    ? { min: axis.reference, axisLabel: { ...frame.xAxis.axisLabel, showMinLabel: Number.isInteger(axis.reference) } }
    : { max: axis.reference, axisLabel: { ...frame.xAxis.axisLabel, showMaxLabel: Number.isInteger(axis.reference) } });
  return {
    ...frame,
    legend: { ...frame.legend, itemStyle: { opacity: 0 } },
    xAxis: { ...frame.xAxis, ...endAtReference(x) },
    yAxis: { ...frame.yAxis, ...endAtReference(y) },
    targets: fronts.map((front, i) => ({
      series: i, joined: true, points: values[i], text: (n, point) => valuesText(frontHeading(front, points[i][n][2]), [x, y], point),
    })),
    series: fronts.map((front, i) => ({
      type: 'line', name: `s${i}`, color: colour(front.colour), symbol: 'none', silent: true,
      lineStyle: { type: front.dash === 'solid' ? dash(front.colour) : front.dash },
      data: values[i],
    })),
  };
}

function projections({ title, axes, planes }, shown, about) {
  return planes.map(([a, b], p) => {
    const pointsOf = ({ traces }) => traces[p].lengths.map((length, i) => {
      const angle = Math.PI / 2 * traces[p].angles[i];
      return [length * Math.cos(angle), length * Math.sin(angle), traces[p].designs[i]];
    });
    const name = planes.length === 1 ? title : `${axes[b].name} against ${axes[a].name}`;
    return chart(name, (width) => ({ ...frontCurves(width, axes[a], axes[b], shown(), pointsOf), about: about() }));
  });
}

function fronts(block) {
  const { title, planes, groups } = block;
  const group = chooser('Designs of', groups.map((each) => each.name), () => charts.forEach((each) => each.redraw()));
  const shown = () => groups[group.index()].fronts;
  // A lone chart has the title as its own.
  const about = () => [planes.length === 1 ? '' : title, groups[group.index()].name].filter(Boolean).join(', ');
  const charts = planes.length > 0 ? projections(block, shown, about) : [surface(block, shown, about), slice(block, shown, about)];
  if (planes.length === 1) {
    return element('div', {}, charts[0].figure, controls(group));
  }
  return element('div', { className: 'wide' },
    element('h4', {}, title), controls(group),
    element('div', { className: planes.length > 0 ? 'planes' : 'row' }, charts.map((each) => each.figure)));
}
