/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  allowedDevOrigins: ["127.0.0.1"],
  images: { unoptimized: true },
  // `npm test` checks the types, so that starting need not wait for it.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["piscina", "glpk.js", "graphile-worker"],
  turbopack: { root: import.meta.dirname },
  experimental: { agentUpgrade: false, serverSourceMaps: false, turbopackSourceMaps: false },
};
