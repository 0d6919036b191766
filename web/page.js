// The page around the screen: files in and out, the rule's editor, and what outlasts a reload.
// It knows nothing of bins.
/* global EventQueue, Grid, Searches, listenForInput, startProgram */
'use strict';

const LARGEST_INPUT = 32e6;
const RULE_FILE = 'mine.lua';
const STATE = '/state';
const FINISHED = `${STATE}/chromabin/finished`;

/** @template {HTMLElement} T @param {string} id @param {new () => T} kind */
function element(id, kind) {
    const found = document.getElementById(id);
    if (!(found instanceof kind)) throw new Error(`the page has no ${id}`);
    return found;
}

/** A browser may refuse storage, and then nothing outlasts a reload. */
const storage = {
    /** @param {string} name */
    get(name) {
        try {
            return localStorage.getItem(`chromabin.${name}`);
        } catch (error) {
            return null;
        }
    },
    /** @param {string} name @param {string} value */
    set(name, value) {
        try {
            localStorage.setItem(`chromabin.${name}`, value);
            return true;
        } catch (error) {
            return false;
        }
    },
};

const keys = element('keys', HTMLTextAreaElement);
const source = element('source', HTMLTextAreaElement);
const examples = element('examples', HTMLSelectElement);
const picker = element('picker', HTMLInputElement);
const editor = element('editor', HTMLElement);
const grid = new Grid(element('screen', HTMLCanvasElement), element('frame', HTMLElement));
const queue = new EventQueue();
const unsaved = {work: false, rule: false};
/** @type {Program} */
let program;

/** @param {string} message */
function say(message) {
    element('message', HTMLElement).textContent = message;
}

/** @param {string} name @param {number} length */
function fits(name, length) {
    say(length <= LARGEST_INPUT ? '' : `${name} is too large for this page, which takes up to ` +
        `${LARGEST_INPUT / 1e6} MB. The terminal program opens it.`);
    return length <= LARGEST_INPUT;
}

/**
 * As a new file, so that the program sees the change.
 * @param {string} name
 * @param {Uint8Array | string} content
 */
function writeFile(name, content) {
    if (program.FS.analyzePath(name).exists) program.FS.unlink(name);
    program.FS.writeFile(name, content);
}

/** @param {string} name @param {Blob} content */
function save(name, content) {
    const link = document.createElement('a');
    link.download = name;
    link.href = URL.createObjectURL(content);
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60e3);
}

/**
 * A rule goes to the editor, and all else to the program.
 * @param {File} file
 */
async function openFile(file) {
    if (!fits(file.name, file.size)) return;
    try {
        if (file.name.endsWith('.lua')) return editRule(await file.text());
        writeFile(file.name, new Uint8Array(await file.arrayBuffer()));
        queue.push({name: 'file', text: file.name});
    } catch (error) {
        say(`${file.name} cannot be read as a file.`);
    }
    keys.focus();
}

/**
 * Opens what follows "?open=": a bundled name, or a file on the page's own host.
 * @param {string} name
 */
async function openLink(name) {
    if (/^\w[\w-]*$/.test(name)) return queue.push({name: 'file', text: name});
    const response = await fetch(name, {mode: 'same-origin'}).catch(() => null);
    if (!response || !response.ok)
        return say(`${name} was not found on this page's web server. If you have the file, drop it here.`);
    if (fits(name, Number(response.headers.get('Content-Length'))))
        await openFile(new File([await response.blob()], name.replace(/.*\//, '')));
}

function keepRule() {
    unsaved.rule = !storage.set('rule', source.value);
    element('lines', HTMLElement).textContent = source.value.split('\n').map((_, i) => i + 1).join('\n');
}

/** Whether the editor has a text that is not to be had from its list. */
function hasOwnRule() {
    return [...examples.options].every(option => option.value !== source.value);
}

/** @param {string} text */
function editRule(text) {
    if (text !== source.value && hasOwnRule() && !confirm('Replace the rule in the editor?')) return;
    source.value = text;
    editor.hidden = false;
    keepRule();
}

function runRule() {
    writeFile(RULE_FILE, source.value);
    queue.push({name: 'rule', text: RULE_FILE});
}

function setUpEditor() {
    examples.add(new Option('best-fit', source.value));
    source.value = storage.get('rule') || source.value;
    source.addEventListener('input', keepRule);
    source.addEventListener('scroll', () => (element('lines', HTMLElement).scrollTop = source.scrollTop));
    source.addEventListener('keydown', event => event.key === 'Escape' && keys.focus());
    examples.addEventListener('change', () => {
        editRule(examples.value);
        examples.selectedIndex = 0;
    });
    document.addEventListener('keydown', event => {
        if (editor.hidden || event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        runRule();
    });
}

/** What each button does. The screen then gets the keys, unless the button passes them on. */
const buttons = {
    open: () => picker.click(),
    write() {
        editor.hidden = !editor.hidden;
        if (editor.hidden) return;
        keepRule();
        source.focus();
    },
    run: runRule,
    download: () => save(RULE_FILE, new Blob([source.value])),
    keyboard() {
        keys.inputMode = keys.inputMode === 'none' ? 'text' : 'none';
        keys.blur();
        keys.focus();
    },
    full: () => document.documentElement.requestFullscreen().catch(() => say('The browser refuses a full screen here.')),
    about: () => element('notices', HTMLDialogElement).showModal(),
};

function listenToWindow() {
    for (const [id, act] of Object.entries(buttons))
        element(id, HTMLButtonElement).addEventListener('click', () => {
            keys.focus();
            act();
        });
    picker.addEventListener('change', () => {
        if (picker.files && picker.files[0]) openFile(picker.files[0]);
        picker.value = '';
    });
    addEventListener('dragover', event => event.preventDefault());
    addEventListener('drop', event => {
        if (!event.dataTransfer || event.dataTransfer.files.length === 0) return;
        event.preventDefault();
        openFile(event.dataTransfer.files[0]);
    });
    addEventListener('beforeunload', event => {
        keepFinished();
        if (!unsaved.work && !unsaved.rule) return;
        event.preventDefault();
        event.returnValue = true;
    });
    const refit = () => {
        grid.needsFitting = true;
        queue.push({name: 'resize'});
    };
    new ResizeObserver(refit).observe(grid.frame);
    addEventListener('resize', refit);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', refit);
    listenForInput(queue, grid, keys, text => fits('The pasted text', text.length) &&
        queue.push({name: 'paste', text: text.replace(/\r\n?/g, '\n').replace(/\0/g, '')}));
}

function finishedInStorage() {
    return (storage.get('finished') || '').match(/[\w-]+/g) || [];
}

/** Adds to what is stored, since another tab may have finished other lessons. */
function keepFinished() {
    const names = program.FS.readdir(FINISHED).filter(name => !name.startsWith('.'));
    const stored = finishedInStorage();
    const news = names.filter(name => !stored.includes(name));
    if (news.length > 0) storage.set('finished', [...stored, ...news].join(' '));
}

let restTimer = 0;

/** What terminal.c calls. */
const page = {
    columns: () => grid.fit().columns,
    rows: () => grid.fit().rows,
    /** @type {(x: number, y: number, runes: Uint32Array, ink: number, paper: number, attributes: number) => void} */
    put: (x, y, runes, ink, paper, attributes) =>
        grid.put(x, y, {text: String.fromCodePoint(...runes), ink, paper, attributes}),
    /** @param {number} x @param {number} y */
    show(x, y) {
        grid.show({x, y});
        // Screen readers get the text a few times a second, not with each frame.
        restTimer = restTimer || setTimeout(() => {
            restTimer = 0;
            element('text', HTMLElement).textContent = grid.text();
            keepFinished();
        }, 150);
    },
    /** @param {number} seconds */
    wait: seconds => queue.wait(seconds),
    pickFile: () => picker.click(),
    /** @param {string} path */
    download(path) {
        save(path.replace(/.*\//, ''), new Blob([program.FS.readFile(path)]));
    },
    /** @param {boolean} isUnsaved */
    guard: isUnsaved => (unsaved.work = isUnsaved),
    /** @param {string} name @param {string} text */
    offerRule: (name, text) => examples.add(new Option(name, text)),
};

function compileProgram() {
    const bytes = atob(element('code', HTMLScriptElement).text);
    const code = new Uint8Array(bytes.length);
    for (let i = 0; i < bytes.length; i++) code[i] = bytes.charCodeAt(i);
    return WebAssembly.compile(code);
}

async function start() {
    const code = await compileProgram();
    const searches = new Searches(code, element('loader', HTMLScriptElement).text);
    program = await startProgram(code, {
        page,
        searches,
        preRun: [(/** @type {Program} */ {ENV}) => Object.assign(ENV, {LANG: 'C.UTF-8', XDG_STATE_HOME: STATE})],
    });
    program.FS.mkdirTree(FINISHED);
    for (const name of finishedInStorage()) writeFile(`${FINISHED}/${name}`, '');
    program.FS.mkdirTree('/files');
    program.FS.chdir('/files');
    setUpEditor();
    listenToWindow();
    say('');
    keys.focus();
    program.callMain([]);
    const link = new URLSearchParams(location.search).get('open');
    if (link) await openLink(link);
}

// The program ends only if it fails, which is as a rule for lack of memory.
addEventListener('unhandledrejection', ({reason}) => {
    unsaved.work = false;
    say(`chromabin has stopped (${reason && reason.message}). The input may be too large for this page. Reload it to go on.`);
});
start();
