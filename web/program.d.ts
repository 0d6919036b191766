// The part of Emscripten's module that the page uses.
interface Program {
    FS: {
        analyzePath(path: string): {exists: boolean};
        chdir(path: string): void;
        mkdirTree(path: string): void;
        readdir(path: string): string[];
        readFile(path: string): Uint8Array;
        unlink(path: string): void;
        writeFile(path: string, content: Uint8Array | string): void;
    };
    ENV: Record<string, string>;
    HEAPU8: Uint8Array;
    callMain(args: string[]): void;
    _malloc(length: number): number;
    _search_for_opt(file: number, length: number, seconds: number): boolean;
}

declare function loadProgram(settings: {
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): object;
}): Promise<Program>;
