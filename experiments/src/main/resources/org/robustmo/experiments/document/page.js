// Builds the page from its data. There is one function for each kind of Block.

const KINDS = {
  heading: ({ text }) => element('h3', {}, text),
  text: ({ text }) => element('p', {}, text),
  note: ({ text }) => element('p', { className: 'note' }, text),
  warning: ({ text }) => element('p', { className: 'warning' }, text),
  code: ({ text }) => element('pre', {}, text),
  fold: ({ title, blocks }) => element('details', {}, element('summary', {}, title), blocks.map(build)),
  row: ({ blocks }) => element('div', { className: 'row' }, blocks.map(build)),
  sheet, figures, boxes, curves, fronts, choice,
};

const build = (block) => KINDS[block.kind](block);

function section({ title, subject, blocks }, i) {
  const made = element('section', {}, element('h2', { id: `section-${i}` }, title), blocks.map(build));
  made.dataset.subject = subject;
  return made;
}

const page = JSON.parse(document.getElementById('data').textContent);

document.title = `RobustMO: ${page.title}`;
document.body.append(
  element('header', {}, element('h1', {}, page.title)),
  element('nav', {}, page.sections.map(({ title }, i) => element('a', { href: `#section-${i}` }, title))),
  element('main', {}, page.sections.map(section)));
document.body.ariaBusy = String(document.querySelector('.chart') !== null);
