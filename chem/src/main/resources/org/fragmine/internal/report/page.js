// Text from the input reaches the page as text nodes alone. The only markup in the data is the SVG
// that Fragmine drew, whose labels it escaped.

/** Cards are made in batches as the reader scrolls, which keeps thousands of fragments quick. */
const BATCH = 60;

const byId = id => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const fragments = data.fragments;
const hasClasses = data.columns.includes('complement_support');
const words = data.columns.includes('code')
  ? {atoms: 'vertices', molecules: 'graphs', Molecules: 'Graphs'}
  : {atoms: 'atoms', molecules: 'molecules', Molecules: 'Molecules'};
const state = {shown: [], chosen: null, reversed: false};

for (const fragment of fragments) {
  fragment.row = Object.fromEntries(data.columns.map((name, i) => [name, fragment.cells[i]]));
}

const column = name => fragment => Number(fragment.row[name]);
// A square-root scale spreads the many small supports, and still has a place for zero.
const percentAxis = (title, name) => ({title, unit: '%', power: 0.5, of: column(name)});
const plot = hasClasses
  ? new Plot(byId('plot'), fragments, percentAxis('Support in the complement', 'complement_percent'),
    percentAxis('Support in the focus', 'support_percent'), true)
  : new Plot(byId('plot'), fragments, {title: 'Atoms', unit: '', power: 1, of: column('atoms')},
    percentAxis('Support', 'support_percent'), false);

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

function button(className, onclick, ...children) {
  return Object.assign(element('button', className, ...children), {type: 'button', onclick});
}

function picture(svg) {
  return Object.assign(document.createElement('div'), {innerHTML: svg}).firstChild;
}

const whole = number => Number(number).toLocaleString('en');
const pair = (name, value) => [element('dt', '', name), element('dd', '', value)];

/** Works on the text, since a p-value may be too small for a number. */
function log10(text) {
  const [digits, exponent = 0] = text.split('e');
  return Math.log10(digits) + Number(exponent);
}

function shortP(text) {
  const [digits, exponent] = Number(text) > 1e-300 ? [] : text.split('e');
  if (exponent) {
    return `${Number(digits).toFixed(1)}e${exponent}`;
  }
  return Number(text) < 0.001 ? Number(text).toExponential(1) : Number(text).toPrecision(2);
}

function share(kind, count, percent) {
  const bar = element('i', '');
  bar.style.setProperty('--share', `${percent}%`);
  const text = `${whole(count)} · ${Number(percent).toFixed(percent > 0 && percent < 1 ? 2 : 1)}%`;
  return Object.assign(element('span', `share ${kind}`, bar, text), {title: `Support in the ${kind}`});
}

function makeCard(fragment) {
  const row = fragment.row;
  const remark = row.p_adjusted ? `adjusted p ${shortP(row.p_adjusted)}`
    : row.p_value ? `p ${shortP(row.p_value)}` : `${row.atoms} ${words.atoms}`;
  const card = button('card', () => choose(fragment, true),
    element('span', 'head', element('b', '', row.id), remark),
    picture(fragment.svg),
    share('focus', row.support, row.support_percent));
  if (hasClasses) {
    card.append(share('complement', row.complement_support, row.complement_percent));
  }
  return card;
}

function showMore() {
  const start = byId('gallery').childElementCount;
  const batch = state.shown.slice(start, start + BATCH);
  byId('gallery').append(...batch.map(fragment => fragment.card ??= makeCard(fragment)));
  byId('more').hidden = start + BATCH >= state.shown.length;
  state.chosen?.card?.setAttribute('aria-pressed', true);
}

function currentFilter() {
  const limit = (id, none) => byId(id).value === '' ? none : Number(byId(id).value);
  const text = byId('find').value.trim();
  const minSupport = limit('min-support', 0);
  const maxComplement = limit('max-complement', Infinity);
  const minAtoms = limit('min-atoms', 0);
  const found = row => row.id === text.toUpperCase()
    || [row.smiles, row.smarts, row.code].some(cell => cell?.includes(text));
  return ({row}) => row.support >= minSupport && (row.complement_support ?? 0) <= maxComplement
    && row.atoms >= minAtoms && found(row);
}

/** Returns a sort key that puts the best first: the lowest p-value or complement, else the most. */
function sortKey(name) {
  if (name.startsWith('p_')) {
    return fragment => log10(fragment.row[name]);
  }
  const sign = name.startsWith('complement') ? 1 : -1;
  return fragment => sign * Number(fragment.row[name]);
}

function update() {
  state.shown = fragments.filter(currentFilter());
  if (byId('sort').value) {
    const key = sortKey(byId('sort').value);
    const keys = new Map(state.shown.map(fragment => [fragment, key(fragment)]));
    state.shown.sort((a, b) => keys.get(a) - keys.get(b));
  }
  if (state.reversed) {
    state.shown.reverse();
  }
  byId('count').value = `${whole(state.shown.length)} of ${whole(fragments.length)}`;
  byId('gallery').replaceChildren();
  showMore();
  choose(state.shown[0] ?? null, false);
}

/** Returns a molecule's picture with some bonds marked, given by their ends, and its caption. */
function highlighted([index, ends]) {
  const molecule = data.molecules[index];
  const at = atom => molecule.points.slice(2 * atom, 2 * atom + 2).join(' ');
  const glow = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  glow.setAttribute('d', ends.map((atom, i) => (i % 2 ? 'L' : 'M') + at(atom)).join(''));
  glow.classList.add('glow');
  const svg = picture(molecule.svg);
  svg.prepend(glow);
  const kind = molecule.focus ? 'focus' : 'complement';
  return [svg, element('span', `caption ${kind}`, molecule.id, hasClasses ? ` (${kind})` : '')];
}

function choose(fragment, reveal) {
  state.chosen?.card?.setAttribute('aria-pressed', false);
  state.chosen = fragment;
  plot.show(state.shown, fragment);
  byId('detail').hidden = !fragment;
  if (!fragment) {
    return;
  }
  fragment.card?.setAttribute('aria-pressed', true);
  const {id, support, complement_support: complement = 0} = fragment.row;
  const rows = Number(support) + Number(complement);
  byId('detail-title').textContent = `${id} in its ${words.molecules}`;
  byId('examples').replaceChildren(...fragment.examples.map(example =>
    button('example', () => zoom(example), ...highlighted(example))));
  byId('examples-note').textContent = fragment.examples.length
    ? `${fragment.examples.length} of ${whole(rows)} shown, each with one occurrence marked.`
    : 'This page has no example of it.';
  byId('values').replaceChildren(...Object.entries(fragment.row).slice(1).flatMap(cell => pair(...cell)));
  if (reveal && getComputedStyle(byId('detail').parentNode).position === 'static') {
    byId('detail').scrollIntoView();
  }
}

function zoom(example) {
  byId('zoom').replaceChildren(closer(byId('zoom')), ...highlighted(example));
  byId('zoom').showModal();
}

function closer(dialog) {
  return Object.assign(button('close', () => dialog.close(), '×'), {ariaLabel: 'Close'});
}

function showTip(event) {
  const fragment = plot.near(event);
  const tip = byId('tip');
  tip.hidden = !fragment;
  byId('plot').style.cursor = fragment ? 'pointer' : '';
  if (fragment) {
    tip.replaceChildren(element('b', '', fragment.row.id), picture(fragment.svg));
    tip.style.left = `${event.offsetX + (event.offsetX > plot.width / 2 ? -160 : 26)}px`;
    tip.style.top = `${Math.max(4, event.offsetY - 60)}px`;
  }
}

function fillHeader() {
  const opener = (id, text) => button('', () => byId(id).showModal(), text);
  const totals = [
    ['Fragments', whole(data.total)],
    [hasClasses ? 'Focus' : words.Molecules, whole(data.focus), 'focus'],
    ...hasClasses ? [['Complement', whole(data.complement), 'complement']] : [],
    ['Rejected', data.rejectedTotal ? opener('rejected-dialog', whole(data.rejectedTotal)) : '0'],
    ['Settings', opener('settings-dialog', 'Show')],
  ];
  document.title = `${data.title} – Fragmine report`;
  byId('title').textContent = data.title;
  byId('totals').append(...totals.map(([name, value, kind = '']) =>
    element('div', kind, ...pair(name, value))));
  byId('notices').append(...data.notices.map(text => element('p', 'notice', text)));
}

function fillDialogs() {
  byId('settings').append(...data.settings.flatMap(setting => pair(...setting)));
  byId('rejected').append(...data.rejected.map(cells =>
    element('tr', '', ...cells.map(cell => element('td', '', cell)))));
  if (data.rejected.length < data.rejectedTotal) {
    byId('rejected-note').textContent =
      `The first ${whole(data.rejected.length)} of ${whole(data.rejectedTotal)}.`;
  }
  for (const dialog of document.querySelectorAll('dialog')) {
    dialog.prepend(closer(dialog));
    dialog.onclick = event => {
      const box = dialog.getBoundingClientRect();
      if (event.x < box.left || event.x > box.right || event.y < box.top || event.y > box.bottom) {
        dialog.close();
      }
    };
  }
}

function connectControls() {
  const restart = () => {
    update();
    scrollTo(0, Math.min(scrollY, byId('gallery').parentNode.offsetTop));
  };
  document.querySelector('[data-classes]').hidden = !hasClasses;
  byId('find').placeholder = data.columns.includes('code') ? 'Id or code' : 'Id, SMILES or SMARTS text';
  byId('sort').append(new Option('table order', ''),
    ...data.numeric.map(name => new Option(name.replaceAll('_', ' '), name)));
  byId('controls').oninput = restart;
  byId('reverse').onclick = () => {
    state.reversed = !state.reversed;
    byId('reverse').setAttribute('aria-pressed', state.reversed);
    restart();
  };
  byId('more').onclick = showMore;
  new IntersectionObserver(([entry]) => entry.isIntersecting && showMore(), {rootMargin: '600px'})
    .observe(byId('more'));
  byId('plot-title').textContent = hasClasses ? 'Focus against complement' : 'Support against size';
  byId('plot').onmousemove = showTip;
  byId('plot').onmouseleave = () => byId('tip').hidden = true;
  byId('plot').onclick = event => choose(plot.near(event) ?? state.chosen, false);
}

fillHeader();
fillDialogs();
connectControls();
byId('results').hidden = !fragments.length;
update();
