// Turns keys, clicks, the wheel and pasted text into the events that terminal.c names.
/* exported EventQueue, listenForInput */
'use strict';

/** @typedef {{name: string, x?: number, y?: number, text?: string}} PageEvent */

const NAMED_KEYS = /^(Tab|Enter|Escape|Backspace|Delete|Arrow.*|Home|End|Page.*|F5)$/;
const WHEEL_STEP = 50;

class EventQueue {
    constructor() {
        /** @type {PageEvent[]} */
        this.events = [];
        this.wake = () => {};
        // Unlike a timer of 0, a message is not held back for 4 ms.
        this.channel = new MessageChannel();
        this.channel.port1.onmessage = () => this.wake();
    }

    /** @param {PageEvent} event */
    push(event) {
        this.events.push(event);
        this.wake();
    }

    /**
     * The next event, or one without a name.
     * @param {number} seconds negative for no limit
     */
    async wait(seconds) {
        let timer = 0;
        if (this.events.length === 0)
            await new Promise(resolve => {
                this.wake = () => resolve(undefined);
                if (seconds === 0) this.channel.port2.postMessage(null);
                else if (seconds > 0) timer = setTimeout(this.wake, Math.ceil(1000 * seconds));
            });
        clearTimeout(timer);
        return this.events.shift() || {name: ''};
    }
}

/**
 * Null for a key that is the browser's, such as those for zoom.
 * @param {KeyboardEvent} event
 */
function eventOfKey(event) {
    const {key} = event;
    // Windows reports AltGr as Ctrl and Alt; a Mac types characters with Alt.
    const isTyped = [...key].length === 1 && !event.metaKey &&
        (event.ctrlKey === event.altKey || (event.altKey && !/\w/.test(key)));
    if (event.isComposing) return null;
    if (isTyped) return {name: 'character', x: key.codePointAt(0)};
    if (key === 'Backspace' && (event.ctrlKey || event.altKey)) return {name: 'erase word'};
    // Shift-Tab leads to the buttons.
    const isHeld = event.ctrlKey || event.altKey || event.metaKey || (event.shiftKey && key === 'Tab');
    return NAMED_KEYS.test(key) && !isHeld ? {name: key} : null;
}

/**
 * @param {EventQueue} queue
 * @param {Grid} grid
 * @param {HTMLTextAreaElement} keys an unseen field that has the focus while the screen does
 * @param {(text: string) => void} paste
 */
function listenForInput(queue, grid, keys, paste) {
    document.addEventListener('keydown', event => {
        const made = event.target === keys || event.target === document.body ? eventOfKey(event) : null;
        if (!made) return;
        event.preventDefault();
        queue.push(made);
    });
    // What is composed, or typed on a tablet, comes as text.
    const takeText = () => {
        for (const character of keys.value)
            queue.push(character === '\n' ? {name: 'Enter'} : {name: 'character', x: character.codePointAt(0)});
        keys.value = '';
    };
    keys.addEventListener('input', event => /** @type {InputEvent} */ (event).isComposing || takeText());
    keys.addEventListener('compositionend', takeText);
    keys.addEventListener('paste', event => {
        event.preventDefault();
        if (event.clipboardData) paste(event.clipboardData.getData('text'));
    });
    grid.canvas.addEventListener('click', event => queue.push({name: 'click', ...grid.placeOf(event)}));
    grid.frame.addEventListener('click', () => keys.focus());

    let turned = 0;
    grid.canvas.addEventListener('wheel', event => {
        if (event.ctrlKey) return;
        event.preventDefault();
        turned += event.deltaMode === event.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * WHEEL_STEP;
        if (Math.abs(turned) < WHEEL_STEP) return;
        queue.push({name: turned > 0 ? 'wheel down' : 'wheel up', ...grid.placeOf(event)});
        turned = 0;
    }, {passive: false});
}
