// Elements, controls and tables. Text only ever enters the page as text nodes.

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.flat().filter((child) => child !== null));
  return made;
}

const rounded = (value, digits = 6) => String(Number(Number(value).toPrecision(digits)));

function saveButton(text, name, type, content) {
  const onclick = () => {
    const href = URL.createObjectURL(new Blob([content()], { type }));
    const download = name.replace(/[^\p{L}\p{N}.]+/gu, '-').replace(/^[-.]+/, '').slice(-120);
    element('a', { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  };
  return element('button', { type: 'button', title: `Save as ${text}`, onclick }, text);
}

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

function table(header, rows, numeric) {
  const cells = (tag, row) => row.map((cell, i) => element(tag, { className: numeric[i] ? 'number' : '' }, cell));
  return element('table', {},
    element('thead', {}, element('tr', {}, cells('th', header))),
    element('tbody', {}, rows.map((row) => element('tr', {}, cells('td', row)))));
}

function sheet({ caption, rows, numeric, csv, latex }) {
  return element('figure', { className: 'sheet' },
    element('figcaption', {},
      element('span', {}, caption),
      saveButton('CSV', `${caption}.csv`, 'text/csv', () => csv),
      saveButton('LaTeX', `${caption}.tex`, 'text/plain', () => latex)),
    element('div', { className: 'scroll' }, table(rows[0], rows.slice(1), numeric)));
}
