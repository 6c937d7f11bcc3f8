import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

const { FIREGROUND_URL, FIREGROUND_PORT = "8911" } = process.env;
const server = FIREGROUND_URL ?? `http://127.0.0.1:${FIREGROUND_PORT}`;

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: "../../dist/console",
    emptyOutDir: true,
    // Nothing is inlined, so the pages need no `data:` source in their content security policy.
    assetsInlineLimit: 0,
    // The review page carries the engine, and is loaded only when opened.
    chunkSizeWarningLimit: 1000,
  },
  server: {
    proxy: {
      "/api": { target: server, ws: true, changeOrigin: true, headers: { origin: server } },
    },
  },
});
