// The shortlist and the other designs to pick from, and what is known of the picked one.

let shortlists = 0;

const isShortlisted = (design) => design.cloud.length > 0;

function cloud(axes, shortlist, picked) {
  const names = axes.map((axis) => axis.name);
  const across = chooser('Across', names, () => made.redraw());
  const up = chooser('Up', names, () => made.redraw(), 1);
  const made = chart('Outcomes of the picked design', (width) => {
    const design = picked();
    const [x, y] = [across.index(), up.index()];
    const alone = axes.length === 1;
    const outcomes = (design.cloud[x] ?? []).map((value, n) => [value, alone ? n + 1 : design.cloud[y][n]]);
    const parts = ['its outcomes', 'its risk values', 'the rest of the shortlist'];
    const first = outcomes.length < design.scenarios ? `${outcomes.length} of its ${design.scenarios} outcomes` : parts[0];
    const risks = (each) => [each.risks[x], alone ? 0 : each.risks[y]];
    const others = shortlist.filter((each) => each !== design);
    const text = (label, point) => valuesText(label, alone ? [axes[x]] : [axes[x], axes[y]], point);
    return {
      ...plot(width, axisTitle(axes[x]), alone ? 'outcome' : axisTitle(axes[y]), [first, ...parts.slice(1)]),
      seriesNames: parts,
      about: `${design.label}${axes.length > 2 ? `, ${names[y]} against ${names[x]}` : ''}`,
      targets: [
        { series: 0, points: outcomes, text: (n) => text(`An outcome of ${design.label}`, outcomes[n]) },
        { series: 2, points: others.map(risks), text: (i) => text(others[i].label, risks(others[i])) },
        { series: 1, points: [risks(design)], text: () => text(design.label, risks(design)) },
      ],
      series: [
        { symbolSize: 5, color: colour(design.colour), itemStyle: { opacity: 0.5 }, data: outcomes },
        { symbol: 'diamond', symbolSize: 16, color: colour(design.colour), itemStyle: { opacity: 1, borderColor: INK }, z: 3, data: [risks(design)] },
        { symbol: 'diamond', symbolSize: 11, color: '#d8dde3', itemStyle: { borderColor: INK }, data: others.map(risks) },
      ].map((series, i) => ({ ...series, type: 'scatter', name: `s${i}`, silent: true })),
    };
  }, axes.length > 2 ? controls(across, up) : null);
  return made;
}

/** The table of the shortlist. `show` marks the picked design, and dims those that are not selected. */
function shortlistTable({ axes, risks }, shortlist, onPick) {
  const name = `shortlist-${shortlists++}`;
  const radios = shortlist.map((design) => element('input', { type: 'radio', name, ariaLabel: design.label, onchange: () => onPick(design) }));
  const swatch = (design) => element('span', { className: 'swatch', style: `background: ${colour(design.colour)}` });
  const ifAnyFailed = (cell) => (shortlist.some((design) => design.failed > 0) ? [cell] : []);
  const list = table(
    ['Pick a design', ...axes.map((axis, m) => [axis.name, element('small', {}, risks[m]), element('small', {}, sense(axis))]), ...ifAnyFailed('Failed scenarios')],
    shortlist.map((design, i) => [[radios[i], swatch(design), design.label], ...design.risks.map((risk) => rounded(risk, 4)), ...ifAnyFailed(String(design.failed))]),
    [false, ...axes.map(() => true), ...ifAnyFailed(true)]);
  list.className = 'shortlist';
  const rows = [...list.tBodies[0].rows];
  rows.forEach((row, i) => { row.onclick = () => radios[i].click(); });
  const show = (picked, inside) => rows.forEach((row, i) => {
    radios[i].checked = shortlist[i] === picked;
    row.classList.toggle('outside', !inside[i]);
  });
  return { figure: element('figure', {}, scrolling('The shortlist', list)), show };
}

/** A design's label, and a list of [name, value]. */
function designDetails(design, values) {
  return [
    element('h4', {}, design.label),
    scrolling(`The values of ${design.label}`,
      element('dl', {}, values.map(([name, value]) => element('div', {}, element('dt', {}, name), element('dd', {}, value))))),
  ];
}

function choice(block) {
  const { axes, risks, variables, header, designs } = block;
  const shortlist = designs.filter(isShortlisted);
  let picked = shortlist[0];
  let offered = designs;

  const pick = (design) => {
    picked = design;
    showSelection();
    showPicked();
  };
  const selected = selection(block, () => showSelection());
  const list = shortlistTable(block, shortlist, pick);
  const outcomes = cloud(axes, shortlist, () => picked);
  const explained = shortlist.every((design) => design.explained) ? explanation(() => (isShortlisted(picked) ? picked : shortlist[0])) : null;
  const coordinates = axes.length + variables.length > 1 ? parallel(block, selected, () => picked, pick) : null;
  const among = element('select', { onchange: () => pick(offered[among.selectedIndex - 1]) });
  const count = element('span', { className: 'selected', role: 'status' });
  const details = element('div', { className: 'picked' });
  const summary = element('div', { className: 'picked-line', ariaLive: 'polite' });
  const unlisted = element('p', { className: 'note' }, 'The report holds outcomes and explanations only for the designs on the shortlist.');

  function showSelection() {
    const inside = selected.inside();
    offered = designs.filter((_, i) => inside[i]);
    count.textContent = selected.isActive() ? `${offered.length} of ${designs.length} designs are selected.` : `Designs shown: ${designs.length}.`;
    among.replaceChildren(element('option', { disabled: true }, 'Choose…'), ...offered.map((design) => element('option', {}, design.label)));
    among.selectedIndex = offered.indexOf(picked) + 1;
    list.show(picked, inside);
    coordinates?.redraw();
  }

  function showPicked() {
    const values = variables.map((name, v) => [name, isNumber(picked.variables[v]) ? rounded(picked.variables[v]) : picked.variables[v]]);
    details.replaceChildren(...designDetails(picked, values), unlisted);
    summary.replaceChildren(...designDetails(picked, [...values, ...axes.map((axis, m) => [`${axis.name}, ${risks[m]}`, rounded(picked.risks[m])]),
      ...(picked.failed > 0 ? [['Failed scenarios', String(picked.failed)]] : [])]));
    unlisted.hidden = isShortlisted(picked);
    outcomes.redraw();
    if (explained) {
      explained.panel.hidden = !isShortlisted(picked);
      explained.redraw();
    }
  }

  showSelection();
  showPicked();
  const omitted = variables.length + axes.length - selected.dimensions.length;
  return element('div', { className: 'choice' },
    element('div', { className: 'beside' }, element('div', {}, list.figure, details), outcomes.figure),
    explained?.panel ?? null,
    coordinates?.figure ?? null,
    coordinates && element('p', { className: 'note' },
      'Each line is a design: click or tap it to pick it. To select a range, drag along an axis with a mouse, or type it below. A click on an axis clears its range.',
      omitted > 0 ? ` The last ${omitted} variables have no axis.` : null),
    selected.form,
    element('div', { className: 'controls' },
      count,
      saveButton('CSV', (button) => withSubject(button, 'selected designs'), () => header + offered.map((design) => design.csv).join('')),
      element('button', { type: 'button', className: 'clear', onclick: () => selected.clear() }, 'Clear the selection'),
      element('label', { className: 'among' }, 'Pick one', among)),
    summary);
}
