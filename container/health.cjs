// The image's health check. Usage: node health.cjs [PORT]
const { get } = require("node:http");
const { connect } = require("node:tls");

const address = { host: "127.0.0.1", port: Number(process.argv[2] ?? 8700) };

get({ ...address, path: "/health" }, ({ statusCode }) => process.exit(statusCode === 200 ? 0 : 1))
  // With HTTPS, the gateway may demand a client certificate, so a handshake has to do.
  .on("error", () => {
    connect({ ...address, rejectUnauthorized: false }, () => process.exit(0)).on("error", () =>
      process.exit(1),
    );
  });
