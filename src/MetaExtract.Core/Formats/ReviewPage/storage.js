// Keeps the edits of one page in the browser's storage, so that they outlast a reload.
'use strict';

const STORAGE_FORMAT = 1;

/** Each reference has an item of its own, so two tabs of one page do not wipe each other's edits. */
class SavedEdits {
    #prefix;
    #labelNames;
    #refused = new Set();

    /** Some browsers give all local files one storage, so the keys hold the page's path and its fingerprint. */
    constructor(path, fingerprint, labelNames) {
        this.#prefix = `MetaExtract review ${STORAGE_FORMAT} ${path} ${fingerprint}`;
        this.#labelNames = new Set(labelNames);
    }

    /** False while some edit is only in this tab, because the storage is full or turned off. */
    get holdsAll() {
        return this.#refused.size === 0;
    }

    /** The saved state of a reference, or undefined if there is none that fits it. */
    load(reference) {
        try {
            const { labels, confirmed } = JSON.parse(localStorage.getItem(this.#keyOf(reference))) ?? {};
            return this.#fits(labels, reference) ? { labels, confirmed: confirmed === true } : undefined;
        } catch {
            // The storage is turned off, or the item is damaged. The page works without it.
            return undefined;
        }
    }

    save(reference) {
        try {
            if (reference.isReviewed) localStorage.setItem(this.#keyOf(reference), JSON.stringify(reference.state));
            else localStorage.removeItem(this.#keyOf(reference));
            this.#refused.delete(reference);
        } catch {
            this.#refused.add(reference);
        }
    }

    #keyOf(reference) {
        return `${this.#prefix} ${reference.position}`;
    }

    #fits(labels, reference) {
        return Array.isArray(labels)
            && labels.length === reference.tokens.length
            && labels.every(label => this.#labelNames.has(label));
    }
}
