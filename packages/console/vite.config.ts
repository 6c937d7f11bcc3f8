import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

const server = process.env.FIREGROUND_URL ?? "http://127.0.0.1:8911";

export default defineConfig({
  plugins: [react()],
  // Nothing is inlined, so the pages need no `data:` source in their content security policy.
  build: { outDir: "../../dist/console", emptyOutDir: true, assetsInlineLimit: 0 },
  server: {
    proxy: {
      "/api": { target: server, ws: true, changeOrigin: true, headers: { origin: server } },
    },
  },
});
