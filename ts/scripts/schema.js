// Writes the protocol's JSON Schema from its TypeScript types.
import { writeFileSync } from "node:fs";
import { createGenerator } from "ts-json-schema-generator";

const generator = createGenerator({
  path: "ts/apps/service/{messages,methods}.ts",
  tsconfig: "tsconfig.json",
  additionalProperties: true,
  skipTypeCheck: true,
});
const [messages, methods] = ["Message", "Methods"].map((type) => generator.createSchema(type));
// A request's params depend on its method.
messages.definitions.Request.anyOf = Object.keys(methods.definitions.Methods.properties).map((name) => ({
  properties: {
    method: { const: name },
    params: { $ref: `#/definitions/Methods/properties/${name}/properties/params` },
  },
}));
const schema = {
  $schema: messages.$schema,
  title: "Parasol's JSON-RPC 2.0 protocol",
  $ref: messages.$ref,
  definitions: { ...messages.definitions, ...methods.definitions },
};
writeFileSync("docs/protocol.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
