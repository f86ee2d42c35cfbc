// The parts of an OpenAPI 3.1 document that the reference shows.

interface Schema {
  $ref?: string;
  type?: string | string[];
  description?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
}

type Content = Record<string, { schema?: Schema }>;

export interface Operation {
  operationId: string;
  summary: string;
  security?: unknown[];
  parameters?: { name: string; in: string; description?: string; required?: boolean }[];
  requestBody?: { content: Content };
  responses: Record<string, { description: string; content?: Content }>;
}

export interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

export interface Property {
  name: string;
  type: string;
  description?: string;
  required?: boolean;
  default?: unknown;
  /** Worked out on demand, since a result's schema is large. */
  properties(): Property[];
}

function resolve(schema: Schema, document: OpenApi): Schema {
  const { $ref, ...own } = schema;
  return $ref ? { ...document.components.schemas[$ref.slice($ref.lastIndexOf('/') + 1)], ...own } : own;
}

function typeOf(schema: Schema, document: OpenApi): string {
  const { anyOf, oneOf, items, type = 'any', ...rest } = resolve(schema, document);
  const literals = 'const' in rest ? [rest.const] : rest.enum;
  if (literals) return literals.map((value) => JSON.stringify(value)).join(' | ');
  const variants = anyOf ?? oneOf;
  if (variants) return [...new Set(variants.map((variant) => typeOf(variant, document)))].join(' | ');
  if (!items) return [type].flat().join(' | ');
  const item = typeOf(items, document);
  return item.includes(' | ') ? `(${item})[]` : `${item}[]`;
}

/** The properties of an object, of a list's items, or of any variant of a union. */
export function propertiesOf(schema: Schema, document: OpenApi): Property[] {
  const { properties = {}, required = [], items, anyOf, oneOf } = resolve(schema, document);
  const inner = items ? [items] : (anyOf ?? oneOf);
  if (inner) {
    const all = inner.flatMap((variant) => propertiesOf(variant, document));
    return [...new Map(all.map((property) => [property.name, property])).values()];
  }
  return Object.entries(properties).map(([name, property]) => {
    const { description, default: standard } = resolve(property, document);
    return {
      name,
      type: typeOf(property, document),
      description,
      required: required.includes(name),
      default: standard,
      properties: () => propertiesOf(property, document),
    };
  });
}
