// The shortlist, the picked design's outcomes, and parallel coordinates.

const MOST_AXES = 24;
const isNumber = (text) => text.trim() !== '' && Number.isFinite(Number(text)) && !/^0\d|^\d{16}/.test(text);
let shortlists = 0;

function cloud(axes, shortlist, picked) {
  const names = axes.map((axis) => axis.name);
  const across = chooser('Across', names, () => made.redraw());
  const up = chooser('Up', names, () => made.redraw(), 1);
  const made = chart('Outcomes of the picked design', (width) => {
    const design = picked();
    const [x, y] = [across.index(), up.index()];
    const alone = axes.length === 1;
    const count = design.cloud[0].length;
    const labels = [count < design.scenarios ? `${count} of its ${design.scenarios} outcomes` : 'its outcomes', 'its risk values', 'the rest of the shortlist'];
    const risks = (each) => [each.risks[x], alone ? 0 : each.risks[y]];
    return {
      ...plot(width, axisTitle(axes[x]), alone ? 'outcome' : axisTitle(axes[y]), labels),
      tooltip: tooltip((item) => `${item.data.of.label}: ${item.value.map((value) => rounded(value)).join(', ')}`),
      series: [
        { symbolSize: 5, color: colour(design.colour), itemStyle: { opacity: 0.5 }, silent: true, data: design.cloud[x].map((value, n) => [value, alone ? n + 1 : design.cloud[y][n]]) },
        { symbol: 'diamond', symbolSize: 16, color: colour(design.colour), itemStyle: { opacity: 1, borderColor: INK }, z: 3, data: [{ value: risks(design), of: design }] },
        { symbol: 'diamond', symbolSize: 11, color: '#d8dde3', itemStyle: { borderColor: INK }, data: shortlist.filter((each) => each !== design).map((each) => ({ value: risks(each), of: each })) },
      ].map((series, i) => ({ ...series, type: 'scatter', name: `s${i}` })),
    };
  }, axes.length > 2 ? controls(across, up) : null);
  return made;
}

/** One axis for each objective, and for as many variables as there is room for. */
function dimensions({ axes, variables, designs }) {
  const ofVariables = variables.slice(0, Math.max(0, MOST_AXES - axes.length)).map((name, v) => {
    const values = designs.map((design) => design.variables[v]);
    const kinds = values.every(isNumber) ? null : [...new Set(values)];
    return { name, note: '', kinds, values: values.map((value) => (kinds ? kinds.indexOf(value) : Number(value))) };
  });
  const ofObjectives = axes.map((axis, m) => ({ name: axis.name, note: sense(axis), values: designs.map((design) => design.risks[m]) }));
  return [...ofVariables, ...ofObjectives];
}

/** Round ends for an axis. ECharts would take them from the first series alone. */
function roundExtent(values, ticks) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const rough = (high - low || Math.abs(high) || 1) / ticks;
  const interval = [1, 2, 5, 10].map((step) => step * 10 ** Math.floor(Math.log10(rough))).find((step) => step >= rough);
  const min = Math.floor(low / interval) * interval;
  return { min, max: Math.max(Math.ceil(high / interval) * interval, min + interval), interval };
}

function parallel(block, picked, onBrush) {
  const { designs } = block;
  const all = dimensions(block);
  const sets = [...new Map(designs.map((design) => [design.set, design])).values()].sort((a, b) => a.colour - b.colour).slice(0, 12);
  const brushes = all.map(() => []);
  const isInside = (i) => all.every(({ values }, d) => brushes[d].length === 0 || brushes[d].some(([low, high]) => values[i] >= low && values[i] <= high));
  const line = (design) => all.map(({ values }) => values[designs.indexOf(design)]);
  const made = chart('Parallel coordinates: drag along an axis to select designs', (width) => {
    const frame = plot(width, '', '', sets.length > 1 ? sets.map((design) => design.set) : []);
    const upright = (width - 120) / all.length >= 84;
    const room = upright ? (width - 120) / all.length : 104;
    return {
      height: frame.grid.top + (upright ? 340 : 52 * all.length + 10),
      legend: { ...frame.legend, selectedMode: false, icon: 'roundRect' },
      parallel: upright
        ? { left: 56, right: 64, top: frame.grid.top + 40, bottom: 16 }
        : { layout: 'vertical', left: 120, right: 24, top: frame.grid.top + 12, bottom: 34 },
      parallelAxis: all.map(({ name, note, kinds, values }, dim) => ({
        dim, id: String(dim), ...(!kinds && roundExtent(values, upright ? 5 : 3)), realtime: false, nameLocation: upright ? 'end' : 'start', nameGap: 14,
        name: `${fitted(name, room)}${note && `\n${note}`}`, nameTextStyle: { color: INK, lineHeight: 14, verticalAlign: upright ? 'bottom' : 'middle' },
        ...(kinds && { type: 'category', data: kinds.map((kind, i) => i) }),
        axisLabel: { color: INK, hideOverlap: true, textBorderColor: '#fff', textBorderWidth: 3, formatter: kinds ? (i) => fitted(kinds[i], 60) : tick },
      })),
      series: [
        ...[...sets.map((first) => designs.filter((design) => design.set === first.set)), designs.filter((design) => !sets.some((first) => first.set === design.set))]
          .map((members, i) => ({
            name: `s${i}`, color: colour(members[0]?.colour ?? 0), lineStyle: { width: 1, opacity: 0.3 }, activeOpacity: 0.7, inactiveOpacity: 0.04,
            data: members.map((design) => ({ value: line(design), lineStyle: { color: colour(design.colour) } })),
          })),
        { name: 'picked', color: colour(picked().colour), lineStyle: { width: 4, opacity: 1 }, inactiveOpacity: 0.3, data: [line(picked())] },
      ].map((series) => ({ ...series, type: 'parallel', silent: true, progressive: 0 })),
    };
  });
  made.instance.on('axisareaselected', ({ parallelAxisId, intervals }) => {
    brushes[parallelAxisId] = intervals.map((ends) => [Math.min(...ends), Math.max(...ends)]);
    onBrush(isInside);
  });
  made.onDrawn = () => brushes.forEach((intervals, d) => {
    if (intervals.length > 0) made.instance.dispatchAction({ type: 'axisAreaSelect', parallelAxisId: String(d), intervals });
  });
  return made;
}

function choice(block) {
  const { axes, variables, header, designs } = block;
  const shortlist = designs.filter((design) => design.cloud.length > 0);
  let picked = shortlist[0];
  let selected = designs;

  const details = element('div', { className: 'picked', ariaLive: 'polite' });
  const describe = () => details.replaceChildren(
    element('h4', {}, picked.label),
    element('dl', {}, variables.map((name, v) =>
      element('div', {}, element('dt', {}, name), element('dd', {}, isNumber(picked.variables[v]) ? rounded(picked.variables[v]) : picked.variables[v])))));

  const name = `shortlist-${shortlists++}`;
  const radios = shortlist.map((design, i) => element('input', {
    type: 'radio', name, checked: i === 0, ariaLabel: design.label,
    onchange: () => {
      picked = design;
      describe();
      outcomes.redraw();
      coordinates.redraw();
      explained?.redraw();
    },
  }));
  const swatch = (design) => element('span', { className: 'swatch', style: `background: ${colour(design.colour)}` });
  const list = table(
    ['Pick a design', ...axes.map((axis) => axis.name)],
    shortlist.map((design, i) => [[radios[i], swatch(design), design.label], ...design.risks.map((risk) => rounded(risk, 4))]),
    [false, ...axes.map(() => true)]);
  list.className = 'shortlist';
  const rows = [...list.tBodies[0].rows];
  rows.forEach((row, i) => { row.onclick = () => radios[i].click(); });

  const count = element('span', { className: 'selected' }, `${designs.length} designs are shown.`);
  const outcomes = cloud(axes, shortlist, () => picked);
  const coordinates = parallel(block, () => picked, (isInside) => {
    selected = designs.filter((_, i) => isInside(i));
    count.textContent = `${selected.length} of ${designs.length} designs are selected. Click an axis to clear it.`;
    rows.forEach((row, i) => row.classList.toggle('outside', !isInside(i)));
  });
  const explained = shortlist.every((design) => design.explained) ? explanation(() => picked.explained) : null;
  const hidden = variables.length + axes.length - Math.max(MOST_AXES, axes.length);
  describe();
  return element('div', {},
    element('div', { className: 'row' },
      element('div', {}, element('figure', { className: 'scroll' }, list), details),
      outcomes.figure),
    explained?.panel ?? null,
    axes.length + variables.length > 1 ? coordinates.figure : null,
    element('div', { className: 'controls' },
      count,
      hidden > 0 ? `The last ${hidden} variables have no axis.` : null,
      saveButton('CSV', 'designs.csv', 'text/csv', () => header + selected.map((design) => design.csv).join(''))));
}
