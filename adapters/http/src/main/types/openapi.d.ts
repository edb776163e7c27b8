/** The part of OpenAPI 3.1 that Portero's documents use. */
declare namespace OpenApi {
  interface Document {
    info: { description: string };
    paths: Record<string, Record<string, Operation>>;
  }

  interface Operation {
    summary: string;
    description?: string;
    tags: string[];
    security: Record<string, string[]>[];
    parameters?: Parameter[];
    requestBody?: Message;
    responses: Record<string, Message>;
  }

  interface Referring {
    $ref?: string;
    description?: string;
  }

  interface Parameter extends Referring {
    name?: string;
    in?: string;
    required?: boolean;
    schema?: Schema;
  }

  interface Message extends Referring {
    content?: Record<string, { schema?: Schema }>;
  }

  interface Schema extends Referring {
    type?: string | string[];
    const?: unknown;
    enum?: unknown[];
    required?: string[];
    properties?: Record<string, Schema>;
    items?: Schema;
    oneOf?: Schema[];
    anyOf?: Schema[];
    allOf?: Schema[];
    [limit: string]: unknown;
  }
}
