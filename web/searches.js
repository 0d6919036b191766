// The workers behind opt_thread.c. Each runs its own copy of the program.
/* exported startProgram, Searches */
/* global loadProgram */
'use strict';

/** @param {WebAssembly.Module} code @param {object} settings of Emscripten's Module */
function startProgram(code, settings) {
    return loadProgram({
        ...settings,
        instantiateWasm(imports, receive) {
            WebAssembly.instantiate(code, imports).then(receive);
            return {};
        },
    });
}

/** A worker's whole life. It answers null if the search fails. */
function serveSearches() {
    /** @type {Promise<Program>} */
    let started;
    onmessage = async ({data: {code, file, seconds}}) => {
        try {
            started = started || startProgram(code, {});
            const program = await started;
            const copy = program._malloc(file.length);
            program.HEAPU8.set(file, copy);
            postMessage(program._search_for_opt(copy, file.length, seconds) ? 'idle' : null);
        } catch (error) {
            postMessage(null);
        }
    };
}

/** @typedef {{worker: Worker, report?: Uint8Array, state: 'busy' | 'idle' | 'failed'}} Search */

class Searches {
    /** @param {WebAssembly.Module} code @param {string} loader the script that has loadProgram() */
    constructor(code, loader) {
        this.code = code;
        const script = `${loader}\n${startProgram}\n(${serveSearches})();`;
        this.url = URL.createObjectURL(new Blob([script], {type: 'text/javascript'}));
        /** @type {Search[]} */
        this.searches = [];
        /**
         * One that is done is kept, since the next item may call for another search.
         * @type {Worker[]}
         */
        this.spare = [];
    }

    /** @param {Uint8Array} file @param {number} seconds */
    start(file, seconds) {
        /** @type {Search} */
        const search = {worker: this.spare.pop() || new Worker(this.url), state: 'busy'};
        search.worker.onerror = () => (search.state = 'failed');
        search.worker.onmessage = ({data}) => {
            if (data instanceof Uint8Array) search.report = data;
            else search.state = data || 'failed';
        };
        search.worker.postMessage({code: this.code, file, seconds}, [file.buffer]);
        return this.searches.push(search) - 1;
    }

    /** @param {number} id */
    stop(id) {
        const {worker, state} = this.searches[id];
        if (state === 'idle' && this.spare.length === 0) this.spare.push(worker);
        else worker.terminate();
        delete this.searches[id];
    }

    /** @param {number} id */
    hasFailed(id) {
        return this.searches[id].state === 'failed';
    }

    /**
     * Copies the latest report, if it is news.
     * @param {number} id
     * @param {Uint8Array} target
     */
    take(id, target) {
        const {report} = this.searches[id];
        if (report) target.set(report);
        this.searches[id].report = undefined;
        return Boolean(report);
    }
}
