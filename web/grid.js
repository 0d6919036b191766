// Draws a grid of cells on a canvas. Blocks and lines are painted, not taken from a font, so that
// they join at any zoom.
/* exported Grid */
'use strict';

/** @typedef {{text: string, ink: number, paper: number, attributes: number}} Cell */
/** @typedef {[x: number, y: number, width: number, height: number]} Box */

const [BOLD, UNDERLINE, REVERSE] = [1, 2, 4];
const FONT = 'Menlo, Consolas, "DejaVu Sans Mono", monospace';
const FONT_SIZE = 17;
const [FEWEST_COLUMNS, FEWEST_ROWS] = [40, 16];

/**
 * In eighths of a cell.
 * @type {Record<string, Box>}
 */
const BLOCKS = {
    '▀': [0, 0, 8, 4], '▔': [0, 0, 8, 1], '▌': [0, 0, 4, 8], '▏': [0, 0, 1, 8], '▕': [7, 0, 1, 8],
    '▖': [0, 4, 4, 4], '▗': [4, 4, 4, 4], '▘': [0, 0, 4, 4], '░': [0, 0, 8, 8], '▒': [0, 0, 8, 8],
};
[...'▁▂▃▄▅▆▇█'].forEach((block, i) => (BLOCKS[block] = [0, 7 - i, 8, i + 1]));
/** @type {Record<string, number>} */
const OPACITIES = {'░': 0.25, '▒': 0.5};
/**
 * The arms that leave the middle: left, right, up and down.
 * @type {Record<string, string>}
 */
const LINES = {
    '─': 'lr', '━': 'lr', '│': 'ud', '┌': 'rd', '┐': 'ld', '└': 'ru', '┘': 'lu',
    '╭': 'rd', '╮': 'ld', '╰': 'ru', '╯': 'lu',
};

class Grid {
    /** @param {HTMLCanvasElement} canvas @param {HTMLElement} frame the room that it has */
    constructor(canvas, frame) {
        this.canvas = canvas;
        this.frame = frame;
        this.pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d', {alpha: false}));
        /** @type {Cell[][]} */
        this.cells = [];
        /** @type {Set<number>} */
        this.staleRows = new Set();
        this.cursor = {x: -1, y: 0};
        this.own = {ink: '', paper: ''};
        // In the device's pixels, and whole, so that no seam shows.
        this.fontSize = this.cellWidth = this.cellHeight = 1;
        this.columns = this.rows = 0;
        this.needsFitting = true;
    }

    /** Follows the frame's size, the zoom and the colors, once `needsFitting` is set. */
    fit() {
        if (!this.needsFitting) return this;
        this.needsFitting = false;
        const width = this.frame.clientWidth * devicePixelRatio;
        const height = this.frame.clientHeight * devicePixelRatio;
        this.cellWidth = Math.floor(Math.max(3, Math.min(
            0.6 * FONT_SIZE * devicePixelRatio, width / FEWEST_COLUMNS, height / FEWEST_ROWS / 2)));
        this.cellHeight = 2 * this.cellWidth;
        this.fontSize = this.cellWidth / 0.6;
        this.columns = Math.max(1, Math.floor(width / this.cellWidth));
        this.rows = Math.max(1, Math.floor(height / this.cellHeight));
        this.canvas.width = this.columns * this.cellWidth;
        this.canvas.height = this.rows * this.cellHeight;
        this.canvas.style.width = `${this.canvas.width / devicePixelRatio}px`;
        const style = getComputedStyle(document.body);
        this.own = {ink: style.color, paper: style.backgroundColor};
        this.cells = Array.from({length: this.rows}, (_, y) => (this.cells[y] || []).slice(0, this.columns));
        this.staleRows = new Set(this.cells.keys());
        return this;
    }

    /** @param {number} x @param {number} y @param {Cell} cell */
    put(x, y, cell) {
        this.cells[y][x] = cell;
        this.staleRows.add(y);
    }

    /**
     * Paints what has changed.
     * @param {{x: number, y: number}} cursor hidden if x is negative
     */
    show(cursor) {
        if (cursor.x !== this.cursor.x || cursor.y !== this.cursor.y)
            this.staleRows.add(this.cursor.y).add(cursor.y);
        this.cursor = cursor;
        for (const y of this.staleRows) if (y < this.rows) this.paintRow(y);
        this.staleRows.clear();
    }

    text() {
        return this.cells.map(row => row.map(cell => cell.text).join('').trimEnd()).join('\n');
    }

    /** @param {MouseEvent} event */
    placeOf(event) {
        const box = this.canvas.getBoundingClientRect();
        return {
            x: Math.floor((event.clientX - box.left) / box.width * this.columns),
            y: Math.floor((event.clientY - box.top) / box.height * this.rows),
        };
    }

    /** @param {Cell} cell @param {'ink' | 'paper'} part */
    colorOf(cell, part) {
        const which = cell.attributes & REVERSE ? (part === 'ink' ? 'paper' : 'ink') : part;
        return cell[which] < 0 ? this.own[which] : `#${cell[which].toString(16).padStart(6, '0')}`;
    }

    /** @param {number} y */
    paintRow(y) {
        const {pen, cellWidth: width, cellHeight: height} = this;
        const row = this.cells[y];
        pen.save();
        pen.translate(0, y * height);
        pen.beginPath();
        pen.rect(0, 0, this.canvas.width, height);
        pen.clip();
        pen.fillStyle = this.own.paper;
        pen.fillRect(0, 0, this.canvas.width, height);
        row.forEach((cell, x) => {
            if (cell.paper < 0 && !(cell.attributes & REVERSE)) return;
            pen.fillStyle = this.colorOf(cell, 'paper');
            pen.fillRect(x * width, 0, width, height);
        });
        row.forEach((cell, x) => this.paintInk(cell, x * width, row[x + 1] && !row[x + 1].text));
        pen.fillStyle = this.own.ink;
        if (y === this.cursor.y) pen.fillRect(this.cursor.x * width, 0, Math.ceil(width / 5), height);
        pen.restore();
    }

    /** @param {Cell} cell @param {number} left @param {boolean} isWide */
    paintInk(cell, left, isWide) {
        const {pen, cellWidth: width, cellHeight: height} = this;
        if (cell.text === ' ' && !(cell.attributes & UNDERLINE)) return;
        const stroke = Math.max(1, Math.round(width / 10));
        pen.fillStyle = this.colorOf(cell, 'ink');
        if (cell.attributes & UNDERLINE) pen.fillRect(left, height - stroke, width, stroke);
        if (cell.text in BLOCKS) {
            this.paintBlock(cell.text, left);
        } else if (cell.text in LINES) {
            this.paintLine(LINES[cell.text], left, cell.text === '━' ? 3 * stroke : stroke);
        } else {
            const room = isWide ? 2 * width : width;
            pen.font = `${cell.attributes & BOLD ? 'bold ' : ''}${this.fontSize}px ${FONT}`;
            pen.textAlign = 'center';
            pen.fillText(cell.text, left + room / 2, Math.round(0.78 * height), 1.1 * room);
        }
    }

    /** @param {string} block @param {number} left */
    paintBlock(block, left) {
        const [x, y, width, height] = BLOCKS[block];
        const [x0, x1] = [x, x + width].map(eighths => Math.round(eighths * this.cellWidth / 8));
        const [y0, y1] = [y, y + height].map(eighths => Math.round(eighths * this.cellHeight / 8));
        this.pen.globalAlpha = OPACITIES[block] || 1;
        this.pen.fillRect(left + x0, y0, x1 - x0, y1 - y0);
        this.pen.globalAlpha = 1;
    }

    /** @param {string} arms @param {number} left @param {number} stroke */
    paintLine(arms, left, stroke) {
        const {pen, cellWidth: width, cellHeight: height} = this;
        const [x, y] = [(width - stroke) >> 1, (height - stroke) >> 1];
        if (arms.includes('l')) pen.fillRect(left, y, x + stroke, stroke);
        if (arms.includes('r')) pen.fillRect(left + x, y, width - x, stroke);
        if (arms.includes('u')) pen.fillRect(left + x, 0, stroke, y + stroke);
        if (arms.includes('d')) pen.fillRect(left + x, y, stroke, height - y);
    }
}
