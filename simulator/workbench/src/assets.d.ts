// What the bundler lets the page import, besides code.

declare module "*.css";

declare module "*.s" {
  const text: string;
  export default text;
}

declare module "ispra:examples" {
  const examples: { name: string; description: string; project: import("./engine/protocol").Project }[];
  export default examples;
}

declare module "ispra:licences" {
  const text: string;
  export default text;
}
