import { type Result } from "./results.js";
import type { Arguments, Body, Data, Route } from "./routes.js";
import { Session } from "./session.js";
import { type TokenStorage } from "./storage.js";
export interface Options {
    /** Portero's `server.public-url`. */
    url: string;
    /** Further origins that `fetch` gives the token to, such as your API's. */
    origins?: string[];
    /** Where the tokens are kept. By default `localStorage`, and memory outside a browser. */
    storage?: TokenStorage;
    /** Where a trusted device's token and the verifier for mailed links are kept, which outlast a session. By default the same. */
    deviceStorage?: TokenStorage;
    /** For Portero's messages and mail. By default the browser's. */
    language?: string;
}
/** Requests to Portero and to the named origins, with the token where it belongs. */
export declare class Transport {
    #private;
    readonly url: string;
    readonly session: Session;
    readonly deviceStorage: TokenStorage;
    constructor({ url, origins, storage, deviceStorage, language }: Options);
    /** For a route that takes no token. */
    open<R extends Route>(route: R, body?: Body<R>): Promise<Result<Data<R>>>;
    call<R extends Route>(route: R, ...[input]: Arguments<R>): Promise<Result<Data<R>>>;
    /** Drops the tokens first, so that they are gone even if Portero never answers. */
    signOut(): Promise<Result<undefined>>;
    fetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response>;
}
