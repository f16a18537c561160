// Selects designs by a range in each variable and objective. The form holds the ranges, however they were set.

const MOST_AXES = 24;
const isNumber = (text) => text.trim() !== '' && Number.isFinite(Number(text)) && !/^0\d|^\d{16}/.test(text);

/** One for each objective, and for as many variables as there is room for. A value that is no number stands as its position in `kinds`. */
function dimensions({ axes, variables, designs }) {
  const ofVariables = variables.slice(0, Math.max(0, MOST_AXES - axes.length)).map((name, v) => {
    const values = designs.map((design) => design.variables[v]);
    const kinds = values.every(isNumber) ? null : [...new Set(values)];
    return { name, note: '', kinds, values: values.map((value) => (kinds ? kinds.indexOf(value) : Number(value))) };
  });
  // A risk that takes in a failed scenario is unbounded, which JSON gives as null.
  const ofObjectives = axes.map((axis, m) => (
    { name: axis.name, note: sense(axis), values: designs.map((design) => design.risks[m] ?? (axis.maximised ? -Infinity : Infinity)) }));
  return [...ofVariables, ...ofObjectives];
}

/** The field for one end of a range. Empty means no limit. */
function limitField({ name, kinds }, end, oninput) {
  const ariaLabel = `${name} ${end}`;
  return kinds
    ? element('select', { ariaLabel, onchange: oninput }, element('option', { value: '' }, end), kinds.map((kind, value) => element('option', { value }, kind)))
    : element('input', { type: 'number', step: 'any', placeholder: end, ariaLabel, oninput });
}

function selection(block, onChange) {
  const all = dimensions(block);
  const fields = all.map((dimension) => ['from', 'to'].map((end) => limitField(dimension, end, onChange)));
  const range = (d) => fields[d].map(({ value }, end) => (value === '' ? [-Infinity, Infinity][end] : Number(value)));
  const isLimited = (d) => range(d).some(Number.isFinite);
  const fill = (d, ends) => fields[d].forEach((field, end) => { field.value = ends[end]; });
  return {
    dimensions: all,
    range,
    isLimited,
    isActive: () => all.some((_, d) => isLimited(d)),
    /** Whether each design is selected. */
    inside() {
      const ranges = all.map((_, d) => range(d));
      return block.designs.map((_, i) => all.every(({ values }, d) => values[i] >= ranges[d][0] && values[i] <= ranges[d][1]));
    },
    set(d, ends) {
      fill(d, ends);
      onChange();
    },
    clear(which = all.keys()) {
      [...which].forEach((d) => fill(d, ['', '']));
      onChange();
    },
    form: element('details', { className: 'ranges' },
      element('summary', {}, 'Select by typing ranges'),
      element('div', {}, all.map(({ name }, d) => element('div', {}, element('span', {}, name), fields[d])))),
  };
}
