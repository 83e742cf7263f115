/* Swagger UI, with each schema as a table of its fields. Its own tree hides every description. */

const NAMED_VALUES = { Quantity: "quantity", BarSize: "bar size" }; // shown without their parts
let components = {};

const nameIn = (shape) => shape.$ref?.split("/").pop();
const unbroken = (word) => word.replaceAll(" ", "\u00a0");

/** The forms that a value may take, each with its component's name if it has one. */
function formsOf(shape, name = nameIn(shape)) {
  const own = shape.$ref ? components[name] : shape;
  const union = own.oneOf ?? own.anyOf;
  if (union && !(name in NAMED_VALUES)) return union.flatMap((each) => formsOf(each));
  return [own.type].flat().map((type) => ({ ...own, type, name }));
}

const itemOf = (form) => form.items ?? (form.additionalProperties || undefined);

function typeInWords(shape) {
  const inWords = (form) => {
    if (form.name in NAMED_VALUES) return NAMED_VALUES[form.name];
    if (form.type === "null") return "null";
    const words = form.enum ?? form.pattern?.slice(2, -2).split("|");
    if (words) return words.filter(Boolean).map(unbroken).join(" | ");
    if (form.items) return `list of ${typeInWords(form.items).replace(/.* \| .*/, "($&)")}`;
    if (typeof itemOf(form) === "object") return `${typeInWords(itemOf(form))}, by name`;
    const { minimum: low, maximum: high } = form;
    if (low > -1e9) return high < 1e9 ? `${form.type}, ${low} to ${high}` : `${form.type} ≥ ${low}`;
    return form.properties ? form.name || "object" : form.type;
  };
  const forms = formsOf(shape);
  const isCovered = (form) => form.type === "integer" && forms.some((f) => f.type === "number");
  return [...new Set(forms.filter((form) => !isCovered(form)).map(inWords))].join(" | ");
}

/** The objects with fields of their own that a value may be, or may hold. */
function recordsIn(shape) {
  return formsOf(shape).flatMap((form) => {
    if (form.properties) return [form];
    return typeof itemOf(form) === "object" ? recordsIn(itemOf(form)) : [];
  });
}

function fieldTables({ React, getComponent }) {
  const make = React.createElement;
  const text = (source) => make(getComponent("Markdown", true), { source });

  function row([key, shape], required) {
    const usual = "default" in shape ? ` Default: \`${JSON.stringify(shape.default)}\`.` : "";
    const records = new Map(recordsIn(shape).map((record) => [record.name, record]));
    const inner = [...records].map(([name, record]) => make(Fields, { key: name, record }));
    return make(
      "div",
      { key, className: "field" },
      make("code", null, key, required.includes(key) && make("abbr", { title: "required" }, "*")),
      make("span", { className: "type" }, typeInWords(shape)),
      text(shape.description + usual),
      inner,
    );
  }

  /** A record's rows are made only once it is opened, since a schedule has hundreds. */
  function Fields({ record, open = false }) {
    const [isOpen, setOpen] = React.useState(open);
    const rows = () => Object.entries(record.properties).map((f) => row(f, record.required ?? []));
    return make(
      "details",
      { className: "fields", open, onToggle: (event) => setOpen(event.currentTarget.open) },
      make("summary", null, record.name ? `Fields of ${record.name}` : "Its fields"),
      isOpen && record.description && text(record.description),
      isOpen && rows(),
    );
  }

  function Schema({ name, schema }) {
    const record = { ...(components[name] ?? schema), name };
    if (!record.properties) return typeInWords(schema);
    return make(Fields, { key: name, record, open: name !== "Problem" });
  }

  return { wrapComponents: { JSONSchema202012: () => Schema } };
}

function prepared(spec) {
  components = structuredClone(spec.components.schemas);
  for (const route of Object.values(spec.paths).flatMap(Object.values)) {
    route.tags = [route["x-group"]]; // the spec's own tags name the classes of generated clients
    const parts = route.requestBody?.content["multipart/form-data"]?.schema.properties ?? {};
    for (const part of Object.values(parts)) part.example = ""; // or the form would send "string"
  }
  return spec;
}

/** Swagger UI sends the parts of a form that were left empty, and the service would refuse them. */
function withoutEmptyParts(request) {
  if (request.body instanceof FormData) {
    for (const [name, value] of [...request.body]) if (value === "") request.body.delete(name);
  }
  return request;
}

const preparing = () => ({
  statePlugins: {
    spec: { wrapActions: { updateJsonSpec: (update) => (spec) => update(prepared(spec)) } },
  },
});

SwaggerUIBundle({
  url: "openapi.yaml",
  dom_id: "#spec",
  validatorUrl: null, // the default is another host
  tryItOutEnabled: true,
  deepLinking: true,
  defaultModelRendering: "model",
  defaultModelsExpandDepth: -1,
  requestInterceptor: withoutEmptyParts,
  plugins: [preparing, fieldTables],
});
