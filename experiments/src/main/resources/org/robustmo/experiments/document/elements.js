// Elements, controls and tables. Text only ever enters the page as text nodes.

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.flat().filter((child) => child !== null));
  return made;
}

const rounded = (value, digits = 6) => (value === null ? 'unbounded' : String(Number(Number(value).toPrecision(digits))));

/** A list to choose from. It is hidden if there is no choice. */
function chooser(text, names, onchange, start = 0) {
  const select = element('select', { onchange });
  const label = element('label', {}, text, select);
  const offer = (offered, index) => {
    select.replaceChildren(...offered.map((name) => element('option', {}, name)));
    select.selectedIndex = index < offered.length ? index : 0;
    label.style.display = offered.length > 1 ? '' : 'none';
  };
  offer(names, start);
  return { label, offer, index: () => select.selectedIndex };
}

function slider(text, min, max, value, oninput) {
  const input = element('input', { type: 'range', min, max, step: 'any', oninput });
  input.value = value;
  return { label: element('label', {}, text, input), input, value: () => Number(input.value) };
}

const controls = (...parts) => element('div', { className: 'controls' }, parts.map((part) => part.label));

/** A box that scrolls if its content is too large, also by keyboard. */
const scrolling = (ariaLabel, content) => element('div', { className: 'scroll', role: 'group', ariaLabel, tabIndex: 0 }, content);

/** `bold` lists cells as [row, column], where the header is row 0. */
function table(header, rows, numeric, bold = []) {
  const strong = new Set(bold.map(String));
  const cells = (tag, row, r) => row.map((cell, i) =>
    element(tag, { className: numeric[i] ? 'number' : '' }, strong.has(`${r},${i}`) ? element('strong', {}, cell) : cell));
  return element('table', {},
    element('thead', {}, element('tr', {}, cells('th', header, 0))),
    element('tbody', {}, rows.map((row, r) => element('tr', {}, cells('td', row, r + 1)))));
}

/** Figures that came drawn. Their text was escaped then, and they hold nothing but shapes and text. */
function figures({ title, figures: drawn }) {
  const area = element('div', { className: 'drawn' });
  const chosen = () => drawn[choice.index()];
  const show = () => area.replaceChildren(new DOMParser().parseFromString(chosen().svg, 'image/svg+xml').documentElement);
  const choice = chooser('Show', drawn.map((each) => each.label), show);
  show();
  return element('figure', { className: 'figures' },
    element('figcaption', {}, element('span', {}, title), saveButton('SVG', () => chosen().file, () => chosen().svg)),
    area, controls(choice));
}

function sheet({ caption, note, rows, numeric, bold, csv, latex }) {
  const describe = (button) => withSubject(button, caption);
  return element('figure', { className: 'sheet' },
    element('figcaption', {},
      element('span', {}, caption),
      saveButton('CSV', describe, () => csv),
      saveButton('LaTeX', describe, () => latex)),
    scrolling(caption, table(rows[0], rows.slice(1), numeric, bold)),
    note ? element('p', { className: 'note' }, note) : null);
}
