// The references under review, their edits and the tagged file. Nothing here touches the page.
'use strict';

const OTHER = 'other';

class ReviewedReference {
    /** Tokens are [start, end] offsets into the text. Each takes the label of the span in which it starts. */
    constructor({ text, tokens, spans, confidence, sources, copies }, position) {
        Object.assign(this, { text, tokens, confidence, sources, copies, position });
        let next = 0;
        this.guesses = tokens.map(([start]) => {
            while (next < spans.length && spans[next].end <= start) next++;
            return spans[next]?.start <= start ? spans[next] : { label: OTHER, confidence: 1 };
        });
        // Replaced as a whole and never changed, so that the history can keep it.
        this.state = { labels: this.guesses.map(guess => guess.label), confirmed: false };
    }

    get isCorrected() {
        return this.state.labels.some((label, i) => label !== this.guesses[i].label);
    }

    get isReviewed() {
        return this.state.confirmed || this.isCorrected;
    }

    /** Whether the text and the sources hold every one of the folded words. */
    matches(words) {
        if (words.length === 0) return true;
        this.searchable ??= fold([this.text, ...this.sources.map(source => source.full)].join(' '));
        return words.every(word => this.searchable.includes(word));
    }

    /** The text from one token to another. */
    slice(first, last) {
        return this.text.slice(this.tokens[first][0], this.tokens[last][1]);
    }

    /** The text between a token and the one before it. Past the last token, what is left. */
    gapBefore(token) {
        return this.text.slice(this.tokens[token - 1]?.[1] ?? 0, this.tokens[token]?.[0]);
    }

    /** The runs of tokens with one label. */
    fields() {
        const runs = [];
        this.state.labels.forEach((label, i) => {
            if (runs.at(-1)?.label === label) runs.at(-1).last = i;
            else runs.push({ label, first: i, last: i });
        });
        return runs;
    }

    /** The exact text, with its pair of tags round each field. */
    toXml(tags) {
        const parts = this.fields().map(({ label, first, last }) => {
            const text = escapeXml(this.slice(first, last));
            return escapeXml(this.gapBefore(first)) + (label === OTHER ? text : tags.get(label).join(text));
        });
        return `<sequence>${parts.join('')}${escapeXml(this.gapBefore(this.tokens.length))}</sequence>`;
    }
}

/** One reference for each different text: its least confident reading, with the sources of all its copies. */
function distinctReferences(all) {
    const copiesByText = new Map();
    for (const reference of all) {
        if (!copiesByText.has(reference.text)) copiesByText.set(reference.text, []);
        copiesByText.get(reference.text).push(reference);
    }
    return [...copiesByText.values()].map((copies, position) => {
        const leastConfident = copies.reduce((least, copy) => (copy.confidence < least.confidence ? copy : least));
        const sources = copies.flatMap(copy => copy.sources);
        return new ReviewedReference({ ...leastConfident, sources, copies: copies.length }, position);
    });
}

class EditHistory {
    done = [];
    undone = [];

    apply(reference, change) {
        this.done.push({ reference, state: reference.state });
        this.undone = [];
        reference.state = { ...reference.state, ...change };
    }

    /** Undo and redo each give the reference that they changed, if any. */
    undo() {
        return this.#swap(this.done, this.undone);
    }

    redo() {
        return this.#swap(this.undone, this.done);
    }

    #swap(from, to) {
        if (from.length === 0) return undefined;
        const { reference, state } = from.pop();
        to.push({ reference, state: reference.state });
        reference.state = state;
        return reference;
    }
}

/** Without case or accents. */
function fold(text) {
    return text.normalize('NFKD').replace(/\p{Mark}/gu, '').toLowerCase();
}

/** Control characters are written by number. An XML reader would turn a bare carriage return into a line feed. */
function escapeXml(text) {
    return text
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;')
        .replaceAll('>', '&gt;')
        .replace(/[\x01-\x08\x0B-\x1F]/g, control => `&#${control.charCodeAt(0)};`);
}

function taggedFile(references, tags) {
    const sequences = references.map(reference => `${reference.toXml(tags)}\n`).join('');
    return `<?xml version="1.0" encoding="UTF-8"?>\n<dataset xml:space="preserve">\n${sequences}</dataset>\n`;
}
