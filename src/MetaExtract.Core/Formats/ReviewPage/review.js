// Shows the references, and turns mouse and keys into edits. Users' text enters the page only as text nodes.
'use strict';

const BATCH = 100;
const DOUBTFUL = 0.8;

// A key and a hue for each field. Fields that are often neighbours differ most.
const LOOKS = new Map(Object.entries({
    author: ['a', 250], title: ['t', 90], journal: ['j', 155], booktitle: ['b', 180], date: ['d', 20], volume: ['v', 305],
    issue: ['i', 60], pages: ['p', 210], editor: ['e', 285], publisher: ['P', 335], location: ['l', 125], number: ['N', 40],
    collaboration: ['c', 350], translator: ['T', 225], series: ['s', 50], edition: ['E', 270], institution: ['I', 195],
    genre: ['g', 320], report: ['r', 140], identifier: ['D', 110], url: ['u', 275], note: ['n', 70], [OTHER]: ['o', 0],
}));

const byId = id => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const references = data.references.map((reference, position) => new ReviewedReference(reference, position));
const edits = new EditHistory();
const reviewed = new Set();
const cards = new Map();
let listed = [];
let selection = null; // { reference, anchor, head }: tokens from the anchor, where it began, to the head, which moves
let unsaved = false;

function element(name, className, ...children) {
    const made = Object.assign(document.createElement(name), { className });
    made.append(...children);
    return made;
}

function coloured(target, label) {
    target.dataset.label = label;
    target.style.setProperty('--hue', LOOKS.get(label)[1]);
    return target;
}

function announce(message) {
    byId('announcement').textContent = message;
}

function drawPalette() {
    data.labels.filter(({ name }) => !LOOKS.has(name)).forEach(({ name }, i) => LOOKS.set(name, [i < 9 ? `${i + 1}` : '', (i * 137 + 5) % 360]));
    for (const { name } of data.labels) {
        const [key] = LOOKS.get(name);
        const shifted = key !== key.toLowerCase();
        const button = coloured(element('button', '', name, element('kbd', '', shifted ? `⇧${key}` : key.toUpperCase())), name);
        button.ariaKeyShortcuts = shifted ? `Shift+${key}` : key;
        button.addEventListener('click', () => relabel(name));
        byId('palette').append(button);
    }
}

function drawList() {
    const words = fold(byId('search').value).split(/\s+/).filter(Boolean);
    const filter = byId('filter').value;
    const order = byId('order').value;
    listed = references
        .filter(reference => (filter === 'all' || reviewed.has(reference) === (filter === 'reviewed')) && reference.matches(words))
        .sort((a, b) => a[order] - b[order]);
    selection = null;
    cards.clear();
    byId('references').replaceChildren();
    byId('nothing').hidden = listed.length > 0;
    drawUpTo(BATCH);
    if (listed.length > 0) cards.get(listed[0]).querySelector('.text').tabIndex = 0;
    drawControls();
    scrollTo(0, 0);
}

/** Cards are made only as they are reached, so a page of thousands opens at once. */
function drawUpTo(count) {
    for (const reference of listed.slice(cards.size, count)) {
        const card = byId('card').content.firstElementChild.cloneNode(true);
        card.style.setProperty('--confidence', reference.confidence);
        card.querySelector('.confidence b').textContent = `${Math.floor(reference.confidence * 100 + 1e-9)}%`;
        Object.assign(card.querySelector('.source'), { textContent: reference.shortSource, title: reference.source });
        card.querySelector('.confirm').addEventListener('click', () => setConfirmed(reference, !reference.state.confirmed));
        listen(card.querySelector('.text'), reference);
        cards.set(reference, card);
        drawCard(reference);
        byId('references').append(card);
    }
    byId('more').hidden = cards.size === listed.length;
}

function drawCard(reference) {
    const card = cards.get(reference);
    const text = card.querySelector('.text');
    text.ariaLabel = reference.text;
    text.replaceChildren();
    for (const { label, first, last } of reference.fields()) {
        const field = coloured(element('span', 'field'), label);
        for (let i = first; i <= last; i++) {
            const token = element('span', 'token', reference.slice(i, i));
            token.dataset.index = i;
            field.append(i > first ? reference.gapBefore(i) : '', token);
        }
        field.classList.toggle('doubtful', !reference.isReviewed && reference.guesses[first].confidence < DOUBTFUL);
        text.append(reference.gapBefore(first), field);
    }
    card.classList.toggle('reviewed', reference.isReviewed);
    const button = card.querySelector('.confirm');
    button.textContent = reference.isCorrected ? '✓ Corrected' : reference.state.confirmed ? '✓ Confirmed' : 'Confirm';
    button.disabled = reference.isCorrected || reference.tokens.length === 0;
}

function drawControls() {
    const count = number => number.toLocaleString('en');
    const shown = listed.length === references.length ? '' : `${count(listed.length)} of `;
    byId('summary').textContent = `${shown}${count(references.length)} reference${references.length === 1 ? '' : 's'} · ${count(reviewed.size)} reviewed`;
    byId('undo').disabled = edits.done.length === 0;
    byId('redo').disabled = edits.undone.length === 0;
    byId('download').disabled = reviewed.size === 0;
}

function selectedRange() {
    return [Math.min(selection.anchor, selection.head), Math.max(selection.anchor, selection.head)];
}

function select(reference, anchor, head = anchor) {
    const within = token => Math.max(0, Math.min(token, reference.tokens.length - 1));
    selection = { reference, anchor: within(anchor), head: within(head) };
    drawUpTo(listed.indexOf(reference) + 2);
    document.querySelectorAll('.selected, .current').forEach(old => old.classList.remove('selected', 'current'));
    document.querySelectorAll('.card [tabindex="0"]').forEach(old => { old.tabIndex = -1; });

    // Only the current card is a stop for Tab, so the palette is never a thousand stops away.
    const card = cards.get(reference);
    card.classList.add('current');
    card.querySelectorAll('[tabindex]').forEach(stop => { stop.tabIndex = 0; });
    card.querySelector('.text').focus({ preventScroll: true });
    const [first, last] = selectedRange();
    const tokens = [...card.querySelectorAll('.token')];
    tokens.slice(first, last + 1).forEach(token => token.classList.add('selected'));
    if (tokens.length === 0) return;
    tokens[selection.head].scrollIntoView({ block: 'nearest' });
    announce(`${reference.slice(first, last)}: ${reference.state.labels[selection.head]}`);
}

function selectField() {
    const field = selection.reference.fields().find(({ last }) => last >= selection.head);
    if (field) select(selection.reference, field.first, field.last);
}

function step(by) {
    const next = listed[listed.indexOf(selection.reference) + by];
    if (next) select(next, 0);
}

function changed(reference, message) {
    if (!reference) return;
    unsaved = true;
    if (reference.isReviewed) reviewed.add(reference);
    else reviewed.delete(reference);
    if (cards.has(reference)) {
        drawCard(reference);
        const { anchor, head } = selection?.reference === reference ? selection : { anchor: 0 };
        select(reference, anchor, head);
    }
    drawControls();
    announce(message);
}

function relabel(label) {
    if (!selection) return announce('Select some words first.');
    const { reference } = selection;
    const [first, last] = selectedRange();
    if (reference.state.labels.slice(first, last + 1).some(old => old !== label)) {
        edits.apply(reference, { labels: [...reference.state.labels].fill(label, first, last + 1) });
    }
    changed(reference, `Labelled ${label}.`);
}

function setConfirmed(reference, confirmed) {
    if (reference.isReviewed === confirmed || reference.tokens.length === 0) return;
    edits.apply(reference, { confirmed });
    changed(reference, confirmed ? 'Confirmed.' : 'No longer confirmed.');
}

const undo = () => changed(edits.undo(), 'Undone.');
const redo = () => changed(edits.redo(), 'Redone.');

function download() {
    const tags = new Map(data.labels.map(label => [label.name, label.tags]));
    const file = new Blob([taggedFile(references.filter(reference => reviewed.has(reference)), tags)], { type: 'application/xml' });
    Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: 'corrections.xml' }).click();
    unsaved = false;
}

/** The token under the pointer or, from a space or a caption, the nearest on its line. */
function nearestToken(text, { target, clientX, clientY }) {
    if (target.matches('.token')) return Number(target.dataset.index);
    const distances = [...text.querySelectorAll('.token')].map(token => {
        const { left, right, top, bottom } = token.getBoundingClientRect();
        return Math.max(left - clientX, 0, clientX - right) + 100 * Math.max(top - clientY, 0, clientY - bottom);
    });
    return distances.reduce((best, distance, i) => (distance < distances[best] ? i : best), 0);
}

function listen(text, reference) {
    const isCurrent = () => selection?.reference === reference;
    text.addEventListener('focus', () => isCurrent() || select(reference, 0));
    text.addEventListener('mousedown', event => {
        if (event.button !== 0) return;
        const token = nearestToken(text, event);
        select(reference, event.shiftKey && isCurrent() ? selection.anchor : token, token);
        if (event.detail > 1) selectField();
    });
    text.addEventListener('mouseover', event => {
        if (event.buttons === 1 && isCurrent() && event.target.matches('.token')) select(reference, selection.anchor, nearestToken(text, event));
    });
    text.addEventListener('keydown', event => {
        const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actionOf(event, getComputedStyle(text).direction === 'rtl');
        if (action) event.preventDefault();
        action?.();
    });
}

function actionOf({ key, shiftKey }, rightToLeft) {
    const { reference, anchor, head } = selection;
    const moveTo = token => () => select(reference, shiftKey ? anchor : token, token);
    const right = rightToLeft ? -1 : 1;
    switch (key) {
        case 'ArrowLeft': return moveTo(head - right);
        case 'ArrowRight': return moveTo(head + right);
        case 'Home': return moveTo(0);
        case 'End': return moveTo(Infinity);
        case 'ArrowUp': return () => step(-1);
        case 'ArrowDown': return () => step(1);
        case ' ': return selectField;
        case 'Enter': return () => { setConfirmed(reference, true); step(1); };
        case 'Backspace': case 'Delete': return () => relabel(OTHER);
    }
    // Caps Lock must not turn pages into publisher.
    const typed = /^[a-z]$/i.test(key) ? (shiftKey ? key.toUpperCase() : key.toLowerCase()) : key;
    const [label] = [...LOOKS].find(([, [shortcut]]) => shortcut === typed) ?? [];
    return label && (() => relabel(label));
}

document.addEventListener('keydown', event => {
    const key = event.key.toLowerCase();
    const command = event.ctrlKey || event.metaKey;
    if (event.target === byId('search')) {
        if ((key !== 'enter' && key !== 'arrowdown') || listed.length === 0) return;
        select(listed[0], 0);
    } else if (command && (key === 'z' || key === 'y')) (key === 'y' || event.shiftKey ? redo : undo)();
    else if (key === '/') byId('search').select();
    else if (key === 'arrowdown' && event.target === document.body && !selection && listed.length > 0) select(listed[0], 0);
    else return;
    event.preventDefault();
});
addEventListener('beforeunload', event => unsaved && reviewed.size > 0 && event.preventDefault());
for (const id of ['search', 'filter', 'order']) {
    byId(id).addEventListener('input', () => {
        drawList();
        announce(byId('summary').textContent);
    });
}
const drawMore = () => drawUpTo(cards.size + BATCH);
for (const [id, action] of Object.entries({ undo, redo, download, more: drawMore })) byId(id).addEventListener('click', action);
new IntersectionObserver(entries => entries.at(-1).isIntersecting && drawMore(), { rootMargin: '800px' }).observe(byId('more'));

drawPalette();
drawList();
