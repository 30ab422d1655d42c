import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["generated"] },
  js.configs.recommended,
  {
    files: ["**/*.js"],
    // Tests and scripts run in Node, and pass functions to the browser.
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
    languageOptions: { parserOptions: { projectService: { allowDefaultProject: ["src/types.d.ts"] } } },
  },
);
