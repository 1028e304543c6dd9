// What the bundler lets the page import, besides code.

declare module "*.css";
