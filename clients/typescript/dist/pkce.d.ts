export declare const newVerifier: () => string;
export declare function challengeOf(verifier: string): Promise<string>;
